"""Standard test manoeuvres, such as the turning circle and the zig-zag."""
