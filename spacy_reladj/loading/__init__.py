"""What a command needs, loaded from the user's files."""
