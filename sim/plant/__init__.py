"""The boat in the water: forces, engine and the integrator."""
