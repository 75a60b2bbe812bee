"""The command line, diagnostics and the pytest plugin."""
