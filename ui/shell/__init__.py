"""The window, the frame loop, and the widgets that screens share."""
