"""The U-shaped wall as beams, and its joints to the ground."""
