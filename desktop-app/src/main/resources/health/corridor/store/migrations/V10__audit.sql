-- What the audit log is searched by. One user's entries, or one deed's, lie on every page of the table, so those two
-- indexes also hold the columns that a search goes on to test. A patient's entries are few.

CREATE INDEX IF NOT EXISTS audit_entry_by_time ON audit_entry (happened_at, seq);
CREATE INDEX IF NOT EXISTS audit_entry_by_actor ON audit_entry (actor, seq, happened_at, deed, detail);
CREATE INDEX IF NOT EXISTS audit_entry_by_deed ON audit_entry (deed, seq, happened_at, actor);
CREATE INDEX IF NOT EXISTS audit_entry_by_patient ON audit_entry (patient_id);
