"""Everything a person sees or touches."""
