from hindi_g2p._tools.commands import main

if __name__ == "__main__":
    main()
