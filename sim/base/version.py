"""The versions of the program, the physics and the file formats. A recording stores all three."""

PROGRAM_VERSION = "0.2.0"
# Raise this whenever the same scenario, seed and commands would give other samples.
PHYSICS_VERSION = 1
# Raise this, and add a migration, whenever an older reader would misread a file.
FORMAT_VERSION = 1
