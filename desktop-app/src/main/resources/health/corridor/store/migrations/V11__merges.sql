-- Merged records. journal_json says where every row lay before, and is what an undo reads.
CREATE TABLE IF NOT EXISTS patient_merge (
    id UUID PRIMARY KEY,
    patient_id UUID NOT NULL REFERENCES patient (id),
    patient_version INTEGER NOT NULL,
    retired_id UUID NOT NULL REFERENCES patient (id),
    reason VARCHAR(200) NOT NULL,
    journal_json VARCHAR NOT NULL,
    entered_at TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    entered_by UUID NOT NULL REFERENCES staff (id)
);

CREATE TABLE IF NOT EXISTS patient_merge_undo (
    merge_id UUID PRIMARY KEY REFERENCES patient_merge (id),
    reason VARCHAR(200) NOT NULL,
    entered_at TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    entered_by UUID NOT NULL REFERENCES staff (id)
);

-- The records that are merged away now. patient_id is never itself retired, however long the chain of merges.
CREATE TABLE IF NOT EXISTS retired_patient (
    id UUID PRIMARY KEY REFERENCES patient (id),
    patient_id UUID NOT NULL REFERENCES patient (id)
);
