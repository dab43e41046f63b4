-- A catalog as schema version 1 wrote it. Users have such files, so this one never changes.
CREATE TABLE image (
    id INTEGER PRIMARY KEY,
    location TEXT NOT NULL,
    displaced_by TEXT,
    came_from TEXT NOT NULL,
    name TEXT NOT NULL,
    type TEXT NOT NULL,
    size INTEGER NOT NULL,
    created TEXT,
    modified TEXT,
    remote INTEGER NOT NULL,
    version TEXT NOT NULL,
    identity TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    marks TEXT NOT NULL,
    xmp TEXT NOT NULL,
    xmp_stamp TEXT NOT NULL,
    xmp_sidecar INTEGER NOT NULL);
CREATE UNIQUE INDEX image_at ON image (location) WHERE displaced_by IS NULL;
CREATE INDEX image_displaced ON image (location) WHERE displaced_by IS NOT NULL;
CREATE INDEX image_content ON image (size, fingerprint);
CREATE TABLE tag (
    key TEXT NOT NULL, image INTEGER NOT NULL, name TEXT NOT NULL, PRIMARY KEY (key, image)) WITHOUT ROWID;
CREATE VIRTUAL TABLE word USING fts5 (
    terms, content='', contentless_delete=1, detail=none, tokenize=ascii, prefix='1 2 3 4');
CREATE TABLE saved_search (name TEXT PRIMARY KEY, query TEXT NOT NULL) WITHOUT ROWID;
CREATE TABLE setting (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;

INSERT INTO image VALUES (
    1, 'https://pictures.invalid/heron.jpg', 'https://pictures.invalid/other.jpg', '', 'heron.jpg', 'image/jpeg', 9,
    NULL, NULL, 1, '', '', '', '{"rating":-1}', '{}', '', 0);
INSERT INTO image VALUES (
    2, 'https://pictures.invalid/heron.jpg', NULL, 'https://pictures.invalid/other.jpg', 'heron.jpg', 'image/jpeg', 7,
    NULL, '2020-01-02T03:04:05Z', 1, '', '', '',
    '{"favourite":true,"rating":4,"label":"Red","tags":["Birds"],"note":"Été","regions":[{"id":"r","page":2,'
        || '"shape":"ellipse","points":[[1.5,2.0],[30.0,40.25]],"name":"eye","note":"a note","colour":"#0012AB"}]}',
    '{}', '', 0);
INSERT INTO tag VALUES ('birds', 2, 'Birds');
INSERT INTO word (rowid, terms) VALUES (2, '§a §r5 §f §l726564 heron jpg ete §t6269726473 birds eye');
INSERT INTO saved_search VALUES ('Best', 'rating:5');
INSERT INTO setting VALUES ('write-sidecars', 'true');
PRAGMA user_version = 1;
