"""Rules and measurements that do not depend on the type of abutment."""
