"""GL's state as plain data with its defaults."""
