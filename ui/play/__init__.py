"""A run as the game sails it: its plan, its pace, its track and its ghosts."""
