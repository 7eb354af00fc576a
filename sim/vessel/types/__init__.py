"""The types of vessel. Each estimates, from a brochure's figures, all that a file leaves out."""
