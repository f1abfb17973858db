from hindi_g2p._cli import main

if __name__ == "__main__":
    main()
