"""The notebook files: where they are, what they show, and keeping the copies of a user up to date."""
