"""The menu, the windows and the messages on the desktop. They compute nothing of their own."""
