"""Drawing primitives: the canvas, text, colours and sprites."""
