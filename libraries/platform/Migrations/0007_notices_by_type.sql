-- Alerts are few among many notices, and Today asks for them by type.
create index notices_by_type on notices (type, sequence);
