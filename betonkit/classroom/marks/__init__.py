"""From a class's answers to its marks and feedback."""
