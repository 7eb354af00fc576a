"""Where the boat sails: course, weather, land, marks and traffic."""
