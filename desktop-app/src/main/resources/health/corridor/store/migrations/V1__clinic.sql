-- Written to run unchanged on H2 and PostgreSQL. JSON columns hold documents that are only ever read whole.

CREATE TABLE clinic (
    id UUID PRIMARY KEY,
    name VARCHAR(200) NOT NULL
);

CREATE TABLE staff (
    id UUID PRIMARY KEY,
    user_name VARCHAR(64) NOT NULL UNIQUE,
    full_name VARCHAR(200) NOT NULL,
    roles VARCHAR(200) NOT NULL
);

CREATE TABLE audit_chain (
    writer VARCHAR(64) PRIMARY KEY,
    entries BIGINT NOT NULL,
    head VARCHAR(64) NOT NULL,
    seal VARCHAR(64) NOT NULL
);

CREATE TABLE audit_entry (
    writer VARCHAR(64) NOT NULL REFERENCES audit_chain (writer),
    seq BIGINT NOT NULL,
    happened_at TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    actor VARCHAR(100) NOT NULL,
    deed VARCHAR(64) NOT NULL,
    patient_id UUID,
    detail VARCHAR(200) NOT NULL,
    mac VARCHAR(64) NOT NULL,
    PRIMARY KEY (writer, seq)
);

-- The newest revision of each patient. Diagnoses and allergies stand one to a line; NULL allergies were never asked.
CREATE TABLE patient (
    id UUID PRIMARY KEY,
    version INTEGER NOT NULL,
    record_number VARCHAR(200) NOT NULL,
    record_key VARCHAR NOT NULL UNIQUE,
    full_name VARCHAR(200) NOT NULL,
    search_text VARCHAR NOT NULL,
    birth_date DATE NOT NULL,
    sex VARCHAR(16) NOT NULL,
    status VARCHAR(16) NOT NULL,
    diagnoses VARCHAR(4000) NOT NULL,
    allergies VARCHAR(4000),
    simulated BOOLEAN NOT NULL
);

CREATE TABLE patient_revision (
    patient_id UUID NOT NULL REFERENCES patient (id),
    version INTEGER NOT NULL,
    details_json VARCHAR NOT NULL,
    entered_at TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    entered_by UUID NOT NULL REFERENCES staff (id),
    PRIMARY KEY (patient_id, version)
);

CREATE TABLE measurement (
    id UUID PRIMARY KEY,
    patient_id UUID NOT NULL REFERENCES patient (id),
    observed_at TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    height_cm DOUBLE PRECISION,
    weight_kg DOUBLE PRECISION,
    in_error BOOLEAN NOT NULL,
    entered_at TIMESTAMP(6) WITH TIME ZONE NOT NULL,
    entered_by UUID NOT NULL REFERENCES staff (id)
);

-- saved_until_s moves on with every save of a running test. draft_json is the closing form as typed so far.
CREATE TABLE walk_test (
    id UUID PRIMARY KEY,
    patient_id UUID NOT NULL REFERENCES patient (id),
    version INTEGER NOT NULL,
    stage VARCHAR(16) NOT NULL,
    started_at TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    tester_id UUID NOT NULL REFERENCES staff (id),
    setup_json VARCHAR NOT NULL,
    sensors_json VARCHAR,
    saved_until_s DOUBLE PRECISION NOT NULL,
    sensed_json VARCHAR,
    draft_json VARCHAR
);
CREATE INDEX walk_test_by_stage ON walk_test (stage);

CREATE TABLE walk_revision (
    test_id UUID NOT NULL REFERENCES walk_test (id),
    version INTEGER NOT NULL,
    stage VARCHAR(16) NOT NULL,
    closing_json VARCHAR,
    reason VARCHAR(200) NOT NULL,
    entered_at TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    entered_by UUID NOT NULL REFERENCES staff (id),
    PRIMARY KEY (test_id, version)
);

CREATE TABLE walk_event (
    test_id UUID NOT NULL REFERENCES walk_test (id),
    seq INTEGER NOT NULL,
    at_s DOUBLE PRECISION NOT NULL,
    kind VARCHAR(32) NOT NULL,
    heart_rate_bpm DOUBLE PRECISION,
    spo2_percent DOUBLE PRECISION,
    detail VARCHAR(64) NOT NULL,
    PRIMARY KEY (test_id, seq)
);

CREATE TABLE walk_chunk (
    test_id UUID NOT NULL REFERENCES walk_test (id),
    seq INTEGER NOT NULL,
    samples BYTEA NOT NULL,
    PRIMARY KEY (test_id, seq)
);
