CREATE TABLE permit_migrations (step text not null primary key);
INSERT INTO "permit_migrations" VALUES('001-tables');
INSERT INTO "permit_migrations" VALUES('002-sample-zones');
CREATE TABLE permit_zones (id text not null primary key, name text not null);
INSERT INTO "permit_zones" VALUES('A','Abbey Green');
INSERT INTO "permit_zones" VALUES('B','Bridge End');
INSERT INTO "permit_zones" VALUES('C','Cornmarket');
CREATE TABLE permit_applications (
      reference text not null primary key,
      action_key text not null unique,
      receipt_key text not null unique,
      received_at text not null,
      lang text not null,
      zone text not null references permit_zones,
      name text not null,
      born text not null,
      street text not null,
      postcode text not null,
      email text not null,
      starts text not null);
INSERT INTO "permit_applications" VALUES('PP-CNXY-T76F','0098174dd225d738a018e70960d9b5a8bbfb8527dffdba439471725b1cc85411','d49c5696142324c40385e867fb7d5d30','2026-12-21T12:56:43.332Z','en','B','Zoë Example','1985-03-27','12 Mill Lane','ZZ1 2AB','zoe@example.com','2026-12-28');
CREATE TABLE permit_vehicles (
      reference text not null references permit_applications on delete cascade,
      position integer not null,
      plate text not null,
      model text not null,
      primary key (reference, position));
INSERT INTO "permit_vehicles" VALUES('PP-CNXY-T76F',1,'AB12CDE','blue Fiat');
CREATE TABLE permit_proofs (
      reference text not null primary key references permit_applications on delete cascade,
      name text not null,
      type text not null,
      content blob not null);
INSERT INTO "permit_proofs" VALUES('PP-CNXY-T76F','bill.pdf','application/pdf',X'255044462D312E340A000102030405060708090A0B0C0D0E0F101112131415161718191A1B1C1D1E1F202122232425262728292A2B2C2D2E2F303132333435363738393A3B3C3D3E3F404142434445464748494A4B4C4D4E4F505152535455565758595A5B5C5D5E5F606162636465666768696A6B6C6D6E6F707172737475767778797A7B7C7D7E7F808182838485868788898A8B8C8D8E8F909192939495969798999A9B9C9D9E9FA0A1A2A3A4A5A6A7A8A9AAABACADAEAFB0B1B2B3B4B5B6B7B8B9BABBBCBDBEBFC0C1C2C3C4C5C6C7C8C9CACBCCCDCECFD0D1D2D3D4D5D6D7D8D9DADBDCDDDEDFE0E1E2E3E4E5E6E7E8E9EAEBECEDEEEFF0F1F2F3F4F5F6F7F8F9FAFBFCFDFEFF');
