"""The head-up display (HUD): the instruments and notices that are drawn over the sea."""
