"""One position from one system into another: in a panel, and in the locator bar."""
