-- What the audit log is searched by.

CREATE INDEX IF NOT EXISTS audit_entry_by_time ON audit_entry (happened_at);
CREATE INDEX IF NOT EXISTS audit_entry_by_actor ON audit_entry (actor);
CREATE INDEX IF NOT EXISTS audit_entry_by_deed ON audit_entry (deed);
CREATE INDEX IF NOT EXISTS audit_entry_by_patient ON audit_entry (patient_id);
