"""The design of networks: layouts, their precision, and the instrument they need."""
