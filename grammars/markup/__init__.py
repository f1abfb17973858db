"""What a text holds beside what its reader sees: Markdown, tags and entities."""
