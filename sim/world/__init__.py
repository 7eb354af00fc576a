"""What a vessel can meet: land, shallows, buoys, traffic, mooring lines and faults."""
