-- Where a member of staff stands. One with no row here is active, at version 0.
CREATE TABLE IF NOT EXISTS staff_standing (
    staff_id UUID PRIMARY KEY REFERENCES staff (id),
    version INTEGER NOT NULL,
    standing VARCHAR(16) NOT NULL
);

-- No row until an administrator changes the usual time.
CREATE TABLE IF NOT EXISTS idle_time (
    clinic_id UUID PRIMARY KEY REFERENCES clinic (id),
    version INTEGER NOT NULL,
    minutes INTEGER NOT NULL
);

-- ends_at is when it would lapse, until it is ended earlier.
CREATE TABLE IF NOT EXISTS emergency_access (
    id UUID PRIMARY KEY,
    staff_id UUID NOT NULL REFERENCES staff (id),
    began_at TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    ends_at TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    reason VARCHAR(200) NOT NULL
);
