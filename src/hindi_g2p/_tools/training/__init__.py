"""Learning costs from lexicons, and measuring a model against them."""
