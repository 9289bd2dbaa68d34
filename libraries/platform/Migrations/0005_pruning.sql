create index inbox_by_age on inbox (received_at);

-- A row lives for moments, so compressing its body costs more than it saves.
alter table outbox alter column body set storage external, set (toast_tuple_target = 8160);
