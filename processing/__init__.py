"""The Processing provider and everything below it."""
