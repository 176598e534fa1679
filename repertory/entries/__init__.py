"""What is true of each record on one day.

A record says what somebody typed. Its `Entry` says what follows from that: the name in use, whether it is
open, where it is, how to reach it and what it is related to. Pages, formats and checks read entries.
"""
