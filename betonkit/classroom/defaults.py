"""The defaults that a command and its button share."""

SHARING_PORT = 8800
MOODLE_VARIANTS = 20
