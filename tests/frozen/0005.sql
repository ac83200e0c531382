--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: budget_refuse_change(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.budget_refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN RAISE EXCEPTION 'history is append-only'; END $$;


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: alembic_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.alembic_version (
    version_num character varying(32) NOT NULL
);


--
-- Name: array_chunks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.array_chunks (
    sha256 text NOT NULL,
    "position" integer NOT NULL,
    data bytea NOT NULL
);


--
-- Name: arrays; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.arrays (
    sha256 text NOT NULL,
    dtype text NOT NULL,
    shape text NOT NULL,
    bytes bigint NOT NULL
);


--
-- Name: budget_identity; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.budget_identity (
    id text NOT NULL,
    created timestamp without time zone NOT NULL
);


--
-- Name: entries; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.entries (
    id integer NOT NULL,
    kind text NOT NULL,
    name text,
    ref text NOT NULL,
    "time" timestamp without time zone NOT NULL,
    author text NOT NULL,
    message text NOT NULL,
    summary text NOT NULL
);


--
-- Name: entry_arrays; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.entry_arrays (
    entry_id integer NOT NULL,
    role text NOT NULL,
    sha256 text NOT NULL
);


--
-- Name: exports; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.exports (
    id integer NOT NULL,
    token text NOT NULL,
    path text NOT NULL,
    sha256 text NOT NULL,
    run_id integer,
    version_id integer
);


--
-- Name: run_inputs; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.run_inputs (
    run_id integer NOT NULL,
    role text NOT NULL,
    version_id integer NOT NULL
);


--
-- Name: runs; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.runs (
    id integer NOT NULL,
    entry_id integer NOT NULL,
    kind text NOT NULL,
    matrix_id integer,
    parent_run_id integer,
    seed bigint,
    basis text,
    confidence double precision,
    target double precision,
    floor double precision NOT NULL,
    mean double precision NOT NULL,
    variance double precision,
    std double precision,
    p50 double precision,
    p90 double precision,
    p99 double precision,
    probability double precision,
    margin double precision,
    tightest_pm double precision,
    median_pm double precision,
    loosest_pm double precision,
    parameters text NOT NULL,
    details text NOT NULL,
    software text NOT NULL,
    recipe text,
    sha256 text NOT NULL,
    rules integer,
    tightest_pupil_rms_pm double precision,
    model_holds integer,
    unit text,
    case_name text,
    floor_assumed integer,
    metric text,
    stability double precision,
    approximate integer,
    zone_count integer,
    binding_zone text,
    exposure_s double precision,
    drift text,
    tightest_rate double precision
);


--
-- Name: version_parents; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.version_parents (
    version_id integer NOT NULL,
    role text NOT NULL,
    parent_id integer NOT NULL
);


--
-- Name: versions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.versions (
    id integer NOT NULL,
    name text NOT NULL,
    version integer NOT NULL,
    sha256 text NOT NULL,
    content text NOT NULL,
    details text NOT NULL,
    recipe text,
    size integer,
    floor double precision
);


--
-- Name: run_summary; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.run_summary AS
 SELECT r.id AS run,
    r.kind,
    e."time",
    e.author,
    e.message,
    m.name AS matrix,
    m.version AS matrix_version,
    d.name AS design,
    d.version AS design_version,
    c.name AS covariance,
    c.version AS covariance_version,
    b.name AS budget,
    b.version AS budget_version,
    r.basis,
    r.confidence,
    r.target,
    r.floor,
    r.mean,
    r.variance,
    r.std,
    r.p50,
    r.p90,
    r.p99,
    r.probability,
    r.margin,
    r.tightest_pm,
    r.median_pm,
    r.loosest_pm,
    r.tightest_pupil_rms_pm,
    COALESCE(r.rules, 1) AS rules,
    r.model_holds,
    COALESCE(r.case_name,
        CASE
            WHEN (b.id IS NOT NULL) THEN 'base'::text
            ELSE NULL::text
        END) AS case_name,
    COALESCE(r.unit, 'contrast'::text) AS unit,
    COALESCE(r.floor_assumed, 0) AS floor_assumed,
    COALESCE(r.metric, 'contrast'::text) AS metric,
    r.stability,
    COALESCE(r.approximate, 0) AS approximate,
    r.binding_zone,
    l.name AS loop,
    l.version AS loop_version,
    r.exposure_s,
    r.drift,
    r.tightest_rate
   FROM ((((((((((public.runs r
     LEFT JOIN public.entries e ON ((e.id = r.entry_id)))
     LEFT JOIN public.versions m ON ((m.id = r.matrix_id)))
     LEFT JOIN public.version_parents p ON (((p.version_id = r.matrix_id) AND (p.role = 'design'::text))))
     LEFT JOIN public.versions d ON ((d.id = p.parent_id)))
     LEFT JOIN public.run_inputs ci ON (((ci.run_id = r.id) AND (ci.role = 'covariance'::text))))
     LEFT JOIN public.versions c ON ((c.id = ci.version_id)))
     LEFT JOIN public.run_inputs bi ON (((bi.run_id = r.id) AND (bi.role = 'budget'::text))))
     LEFT JOIN public.versions b ON ((b.id = bi.version_id)))
     LEFT JOIN public.run_inputs li ON (((li.run_id = r.id) AND (li.role = 'loop'::text))))
     LEFT JOIN public.versions l ON ((l.id = li.version_id)));


--
-- Name: term_ids; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.term_ids (
    version_id integer NOT NULL,
    name text NOT NULL,
    term_id text NOT NULL
);


--
-- Name: terms; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.terms (
    run_id integer NOT NULL,
    "position" integer NOT NULL,
    name text NOT NULL,
    share double precision,
    allocation double precision,
    estimate double precision,
    margin double precision,
    unallocated double precision,
    basis text,
    owner text NOT NULL,
    requirement text NOT NULL,
    note text NOT NULL,
    confidence double precision,
    quantile double precision,
    cross_term double precision,
    combine text,
    status text,
    source text,
    per text,
    excess double precision,
    stated double precision,
    value double precision,
    tolerance double precision,
    std double precision,
    probability double precision,
    rows_over integer,
    zone text
);


--
-- Name: margin_history; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.margin_history AS
 SELECT t.run_id AS run,
    s."time",
    s.author,
    s.message,
    s.budget,
    s.budget_version,
    s.target,
    t."position",
    t.name AS term,
    t.share,
    t.allocation,
    t.estimate,
    t.margin,
    t.owner,
    t.requirement,
    t.confidence,
    t.quantile,
    t.cross_term,
    s.model_holds,
    s.case_name,
    COALESCE(i.term_id, t.name) AS term_id,
    s.unit,
    t.combine,
    t.excess,
    t.stated,
    t.status,
    t.source,
    t.value,
    t.tolerance,
    t.per,
    t.rows_over,
    s.floor_assumed,
    s.metric,
    s.approximate,
    t.zone
   FROM (((public.terms t
     JOIN public.run_summary s ON ((s.run = t.run_id)))
     LEFT JOIN public.run_inputs bi ON (((bi.run_id = t.run_id) AND (bi.role = 'budget'::text))))
     LEFT JOIN public.term_ids i ON (((i.version_id = bi.version_id) AND (i.name = t.name))));


--
-- Name: names; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.names (
    name text NOT NULL,
    kind text NOT NULL
);


--
-- Name: tags; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tags (
    id integer NOT NULL,
    label text NOT NULL,
    name text NOT NULL,
    entry_id integer NOT NULL
);


--
-- Name: tolerances; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tolerances (
    run_id integer NOT NULL,
    "position" integer NOT NULL,
    term text NOT NULL,
    label text NOT NULL,
    segment integer,
    mode text,
    ring integer,
    sigma_pm double precision,
    contrast double precision NOT NULL,
    sensitivity double precision NOT NULL,
    weight double precision NOT NULL,
    held_by text,
    min_pm double precision,
    max_pm double precision,
    sigma double precision,
    unit text,
    pupil_rms_pm double precision,
    segment_name text,
    group_name text,
    estimate_pm double precision,
    stability_per_pm double precision,
    drift text,
    estimate double precision
);


--
-- Name: tolerance_history; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.tolerance_history AS
 SELECT t.run_id AS run,
    s."time",
    s.author,
    s.matrix,
    s.matrix_version,
    s.design,
    s.design_version,
    s.budget,
    s.budget_version,
    s.basis,
    s.target,
    t.term,
    t."position",
    t.label,
    t.segment,
    t.mode,
    t.ring,
    t.sigma_pm,
    t.contrast,
    t.sensitivity,
    t.held_by,
    t.sigma,
    t.unit,
    t.pupil_rms_pm,
    t.segment_name,
    s.model_holds,
    s.case_name,
    COALESCE(i.term_id, t.term) AS term_id,
    t.group_name,
    t.estimate_pm,
    s.floor_assumed,
    s.metric,
    s.approximate,
    s.binding_zone,
    t.stability_per_pm,
    t.drift,
    t.estimate
   FROM (((public.tolerances t
     JOIN public.run_summary s ON ((s.run = t.run_id)))
     LEFT JOIN public.run_inputs bi ON (((bi.run_id = t.run_id) AND (bi.role = 'budget'::text))))
     LEFT JOIN public.term_ids i ON (((i.version_id = bi.version_id) AND (i.name = t.term))));


--
-- Name: trade_points; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.trade_points (
    trade_id integer NOT NULL,
    "position" integer NOT NULL,
    run_id integer,
    reason text
);


--
-- Name: zone_history; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.zone_history AS
 SELECT s.run,
    s.kind,
    s."time",
    s.author,
    s.matrix,
    s.matrix_version,
    s.design,
    s.design_version,
    s.covariance,
    s.covariance_version,
    s.budget,
    s.budget_version,
    s.case_name,
    s.basis,
    s.metric,
    (z."position")::integer AS "position",
    (z.value ->> 'name'::text) AS zone,
    ((z.value ->> 'inner'::text))::double precision AS inner_radius,
    ((z.value ->> 'outer'::text))::double precision AS outer_radius,
    ((z.value ->> 'floor'::text))::double precision AS floor,
    ((z.value ->> 'mean'::text))::double precision AS mean,
    ((z.value ->> 'std'::text))::double precision AS std,
    ((z.value ->> 'stability'::text))::double precision AS stability,
    ((z.value ->> 'target'::text))::double precision AS target,
    ((z.value ->> 'probability'::text))::double precision AS probability,
    ((z.value ->> 'estimate'::text))::double precision AS estimate,
    ((z.value ->> 'margin'::text))::double precision AS margin,
        CASE
            WHEN ((z.value ->> 'name'::text) = s.binding_zone) THEN 1
            ELSE 0
        END AS binds,
    s.floor_assumed,
    s.model_holds
   FROM ((public.runs r
     CROSS JOIN LATERAL json_array_elements(((r.details)::json #> '{details,zones}'::text[])) WITH ORDINALITY z(value, "position"))
     JOIN public.run_summary s ON ((s.run = r.id)))
  WHERE (r.zone_count IS NOT NULL);


--
-- Data for Name: alembic_version; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.alembic_version (version_num) FROM stdin;
0005
\.


--
-- Data for Name: array_chunks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.array_chunks (sha256, "position", data) FROM stdin;
10ecf17b47415687f16dadd1ba74b00b429f4c217feae7ad8710dea62908c78e	0	\\x6d309435f8355340c72f3c2ba59329400bb21b4b2e60f13dbb66ed0a0bfa5240d588f22ab2871540da4d0af4612803be163a86afc06c5340bd15563ec32b0640320f9ff4ea1df1bd26341980c012534087be075d5f731940930439b4f7b1d53dcbefd6c9584053406c2d216a46712c40d63849a108911c3e608e7ac7a1bf534068eb568c7c34f9bf47ddfa306b5ddcbde811f2badcc953408c132c8d869f1f40968d617823dcd03d
1410734972aa6daf5c8fc40abab7007293961ba3efd4031cdf38c82203d0be2d	0	\\x956479e17ffdc53df81b9eed94a69c3df81b9eed94a69c3d00000000000000000000000000000000
14a3493bd2da9f72a1109351ff49ca51b582fb764937416f7b0be879c9be726f	0	\\x00000000000000003dfba6fbccd2b33e07ede2d628197fbe3e2b9bb02099953e10ede2d628197fbe3a2b9bb02099953e44dcc8831f7a313e6f90ad686ed27ebe2c5fa6de86017e3e6125c0d78b6b953e0aede2d628197f3e392b9bb02099953e000000000000000014a351e99f1d7dbe
17ee104aa70530460c570c0985a39448b67f0aa228a30f36fba3b062b3a17a40	0	\\xf2bcf687cf57ba3d3458cd01c1e5be3d00000000000008403458cd01c1e5be3dbbf9d13dd9b9c13d0000000000002440bbf9d13dd9b9c13d5c47bdfad100c43d00000000000026405c47bdfad100c43dfd94a8b7ca47c63d0000000000003840fd94a8b7ca47c63d9ee29374c38ec83d0000000000003b409ee29374c38ec83d3f307f31bcd5ca3d00000000000038403f307f31bcd5ca3de07d6aeeb41ccd3d0000000000004240e07d6aeeb41ccd3d81cb55abad63cf3d0000000000003d4081cb55abad63cf3d918c203453d5d03d0000000000804540918c203453d5d03d62339692cff8d13d000000000000454062339692cff8d13d32da0bf14b1cd33d000000000000464032da0bf14b1cd33d0281814fc83fd43d00000000000045400281814fc83fd43dd327f7ad4463d53d0000000000004d40d327f7ad4463d53da4ce6c0cc186d63d0000000000004a40a4ce6c0cc186d63d7475e26a3daad73d00000000000043407475e26a3daad73d441c58c9b9cdd83d0000000000003740441c58c9b9cdd83d14c3cd2736f1d93d000000000080474014c3cd2736f1d93de6694386b214db3d0000000000804540e6694386b214db3db610b9e42e38dc3d0000000000804240b610b9e42e38dc3d86b72e43ab5bdd3d0000000000003f4086b72e43ab5bdd3d565ea4a1277fde3d0000000000003540565ea4a1277fde3d28051a00a4a2df3d000000000000374028051a00a4a2df3dfcd5472f1063e03d0000000000003a40fcd5472f1063e03d64a9825ecef4e03d000000000000354064a9825ecef4e03dcc7cbd8d8c86e13d0000000000003540cc7cbd8d8c86e13d3550f8bc4a18e23d00000000000034403550f8bc4a18e23d9d2333ec08aae23d0000000000002e409d2333ec08aae23d05f76d1bc73be33d0000000000002e4005f76d1bc73be33d6dcaa84a85cde33d00000000000032406dcaa84a85cde33dd69de379435fe43d0000000000003440d69de379435fe43d3e711ea901f1e43d00000000000018403e711ea901f1e43da64459d8bf82e53d0000000000002440a64459d8bf82e53d0e1894077e14e63d00000000000022400e1894077e14e63d76ebce363ca6e63d000000000000264076ebce363ca6e63ddfbe0966fa37e73d0000000000002240dfbe0966fa37e73d47924495b8c9e73d000000000000244047924495b8c9e73daf657fc4765be83d0000000000002240af657fc4765be83d1839baf334ede83d00000000000022401839baf334ede83d800cf522f37ee93d0000000000001840800cf522f37ee93de8df2f52b110ea3d0000000000002240e8df2f52b110ea3d50b36a816fa2ea3d000000000000084050b36a816fa2ea3db886a5b02d34eb3d0000000000000840b886a5b02d34eb3d215ae0dfebc5eb3d0000000000000040215ae0dfebc5eb3d892d1b0faa57ec3d0000000000001440892d1b0faa57ec3df100563e68e9ec3d0000000000000040f100563e68e9ec3d5ad4906d267bed3d00000000000000405ad4906d267bed3dc2a7cb9ce40cee3d0000000000001040c2a7cb9ce40cee3d2a7b06cca29eee3d00000000000000402a7b06cca29eee3d924e41fb6030ef3d0000000000000840924e41fb6030ef3dfa217c2a1fc2ef3d0000000000000040fa217c2a1fc2ef3db27adbacee29f03d0000000000000840b27adbacee29f03d66e478c4cd72f03d000000000000f03f66e478c4cd72f03d1a4e16dcacbbf03d00000000000000001a4e16dcacbbf03dceb7b3f38b04f13d0000000000000840ceb7b3f38b04f13d8221510b6b4df13d000000000000f03f8221510b6b4df13d368bee224a96f13d0000000000000040368bee224a96f13deaf48b3a29dff13d000000000000f03feaf48b3a29dff13d9e5e29520828f23d00000000000000009e5e29520828f23d52c8c669e770f23d000000000000f03f52c8c669e770f23d07326481c6b9f23d000000000000f03f07326481c6b9f23dbb9b0199a502f33d0000000000000040bb9b0199a502f33d6f059fb0844bf33d00000000000000006f059fb0844bf33d236f3cc86394f33d000000000000f03f236f3cc86394f33dd7d8d9df42ddf33d0000000000000000d7d8d9df42ddf33d8b4277f72126f43d00000000000000008b4277f72126f43d3fac140f016ff43d00000000000000003fac140f016ff43df315b226e0b7f43d0000000000000000f315b226e0b7f43da77f4f3ebf00f53d0000000000000000a77f4f3ebf00f53d5ce9ec559e49f53d00000000000000005ce9ec559e49f53d10538a6d7d92f53d000000000000000010538a6d7d92f53dc4bc27855cdbf53d0000000000000000c4bc27855cdbf53d7826c59c3b24f63d00000000000000007826c59c3b24f63d2c9062b41a6df63d00000000000000002c9062b41a6df63de0f9ffcbf9b5f63d0000000000000000e0f9ffcbf9b5f63d94639de3d8fef63d000000000000000094639de3d8fef63d49cd3afbb747f73d000000000000f03f49cd3afbb747f73dfd36d8129790f73d0000000000000000fd36d8129790f73db1a0752a76d9f73d000000000000f03fb1a0752a76d9f73d650a13425522f83d000000000000f03f650a13425522f83d1974b059346bf83d000000000000f03f
2b3146e8bd3ad156d677323ea1a44fa26c00e9e5cf2f8d3d1e15781a644e94e5	0	\\x7801bd5d0973dbc872fe2b5896529136148dfbd08b5f85ba6559c7eab0bdbbce4b4012b49927917a24b5b693daff9eefeb9901062068c9de4daa5c16304763a6afe9ee9969fe4f6758dcdd2d3a3bffd3b97ebcbfcfe75ff8d8f73a3b9deb653e98dc4d965f9cc1e3e843b174065f9cff9e4d8bae337f9c3a9ed7e976fa7e67e7d7cec9e1c1d5d5c5d5e6c9e1e6f5edd9e62f68b3f861e376c3dfc17fc1d65fddeefbcec1fec9cdc1fe8eb3f898cf8b85938f46cee383b39c39f7b379e12c3fe680e8bace3f39b3b98316ce6cec4c674e7e77371be6cbc96cda65c5f2239ae6738e65b240fdd2c907b3dfd8bd70c677b3d9bcf7bed3ad8fe286a3b8c1285e721457327076beb8bd712e0e9dabfef9d1013f4610ff78cc47737c6d88418d8abb9e735d28d89ff2f97432fdb070665369a83185c914c592df34f3eb39ff475fd8dafa7ff846e7df41d110947ffb31170cff17e93e229d23949e15cbf96488b75dbe2d0c77a0608f055767d7ce1074fc503893a9339c4d97f37c01a629969f8a0278fb347366834531ff4de8b920d418dd845b08142f3e40b12cdc4eba4eb2edb9cefb4737180c5eecb375829addc974044a081f3a9ba6768bfd59cd3e78dee3731fe4527405bbb27f86c293e9c3e372e16c7e01d3cf3e3943b0dda0708ad164598c08a58ffe3b9d1bc5639be51ce503acfa558df7878ddd8d80e8da93f617ea3b148efab07bce01403b453efc2843fee7928564da8a81e4b314b843b2b0b36950a73e8a8ab81765ae1f856196267118f941b1ed46fcb6749acfee8529ef7390e7f35f28161f892230f932ff3b303f1babe129c991af416c3b57058951e07dd7c3bbdb73099235c7c5ddc819e4c3bf3b6303dcea4b0641dfc73be2f16e02f11bcfe6f78f77f9422190bcd02fe5d6692211d5bf767645a1fcb0b1bfe12b2cb293966c10d51d25cea607e2fbbee73bd0171ce856977c45395dc5b34c8a9c73b0584e808862e5b3a8ac3e7b623ecb2e87f970399b43253d3cdc4d8ad1535f216b9d813f26e4a95d0faf15dc5303978dcaf117664c2f6afa4c4fe613bebd9429c92452f47c2b45d0c5f80879389f7e7196c5fc5e3e8806d4b89b7b17b7e737f82b8cf4c3c621f5dce1460035018d387fdf516a573d5327f6cff737cf4ece9bedb7fe0ac5b81ed6b428460b68ea11702a30a987ea85042e005641bbddb62f0202406d6d29ca73c23720aa5e638677b305d687d9f4ee8b3321df828db5ae9f161fa03a7e2b7acec912fa05b35c3805fe57ab92608f22fea6988f26c3a5200bef6dc83a22b28e0459176f0eae9cdddbfda3831b83b35a5139bb0ad556ef3a2614caeb654ff4c712f630c754a6e6e35cd44cc9537d1dc3598baab75d06447f9a501968e40ad635da89a90b208f48861234906499cd9dc13c9f0e3f425b0d3f4eee46f3628ac76a2d5e749de2f3109cc19e553129e08bfa9cdd15045050c9efb2a8460423fc67a4c2d946b4c251ad787cdfc96d858eb908ffc807cf674607391fc020507c1f8bfbbf38b9332d3e89b1329ac958fa3ed59b5a18940de36c12e1f36238bbc7c2a0d7003f40abd2fa9139a0c4eb65511245be97c25009133f09a18613e84c692eb8a472faf411b37746f9fcef0e9f7ace5b9040d4d6b2b82b16c3d943e1707585f6344897b5d0a75ebd997cf8b844310c238d4267f3e15e1602d6a7492f8ce3204c623f4b332fc9f875d1c7587b3fe5bf15d0d7d3e55f9c8ff91dd432161e6866e77e329fe3cfe2713ece8754f77d9fdaf60c8b1ec8d7f221d47a6ed04b3047171ff282d84d537e89ddb8ca7fc397a8605fcf28d2ad7342b517b85ecf0fc22c4992300cdc443ec57edff82951cc05a664d64f211c4a65f90c8238f583282001f5f2e9b3c73aba751d2cfe34050b620f3a683abc7b1c2963c8a7ce027f4c41e591332a7e9b884943555dfb369a793d2f097c3708b220895dac665cbb658684f15cd6a0b0ee19830acc13c15096d9a142cfce8f632f8dd22c8ecdecd8e9e0331637dab5d3e5e44e681f50406d589986c50ac2f2d2d0cfb2182c9ebae4701a1ad2a90516ed8f1aac4c8d2bd0464be0a6206992ba511afb06163bb5c0a264d661f50c3454716441962569ec066110b98981c66e2dd028c14d68061cea082e4c2290c50fe2204d52038efd5ac089c0e423983a308828420119542932bceec9eb6259e4a32fff267e5120dc281699d4f3f561b258cea6ba5eb310384ceaf93a9d4d1685ae26f176bf48151fc793cfcbc7393c2fdff5e36dcfdff6bd1b37dc09929d30fe05adfa21c9fa56b929ec25ef5c561b3e8d434d289e139413f437a4128d4a25403e971231b160869706f80ed58952ae3945437b8660f9b84762c0601f3cc2d21586c302f69073b186bfa4fac4bd900c8056901a6701fb944a729e7f5a38a3c9788c7508ce65861669cfd99fc900e7054c00e5702d80f8c9072060f117e73fb5a1f05b7e37a155f29fce7d9143b9615a54788f734c68deebfcded59e85f1666927353c067262aba9bfc79ab536ecbe70b031eaeaf6ed01eb4af3f0906f5fb1e68e585fd92bc77ced2b92289fe58425f64af48a05e22780caa77c396ba8bcd7ba4b4339a1f9196b6ca1d06ae4bc59ae55c2c54ab992a0cbd5722daa3fb5d5a84e57acba9c7c2e106be876aef976335be67734ee60ffcc5178c342fa4ba2656ff97672ff305b2c2603a5bb28ebe04934ddc523d578cc6589e6c53fef7e510e56e953ec37cb61b6d1623868961fabf2eb66f95b557e8272bfe77b711a47719a254116c205135eeebc425dd48b3dcf87cef423d70f924c3b67a76515d4729c445ee2a65a69bd4695d74b3cdfa725117971807abd2e9c55dd002c4da218eb3d3e062d7caeab82106349a3300d34bc0b5d11f958acb3d4e37213e965e052d761ecf85aea7b4190684dfc93ae4af009d7cbd0314e23f5a92b54f95e483d07946ba77a17cfaca7c983c706ce63e276bf597eb421e507cdf263557edd2c7fabca8f51de19c0d527af9ce005e88a932c851d92f93154b7a76daf57a84b7a406486f10325d08ea92180aeca3ce03e0de03e83806a7aaf5115f4dc28f252ac02e801c2929bb02e9f95bd427e2ace22a05af53a575541e0820dc0072eba692c5fe8aad84f601d86b14b6cab5e97ba2a8d3d983724744500551562206e128431b94703bc4255e0633c87a044cd78b6181d8cbbb3712cf63325c8f800ea99be8371f95afad4dcbe96fa369bfc6bae5f0b085af174ffdaaa6c17f0484fb11643b43a410e7736de6e44ca2b5871ce1077c43fc61dad3ed7ec73adfa100b27d7e7b767bb0757c645ddddf0b7baa52fccb77f7de922c656f363596c39c716780bf3756f8f63c4502eaf2ef66ff76ef0d99b837737f6c0f638b03d0cecc7d70735d494154f8240cc64078193551065c593205e11c4ab161065c5932010ead8d9386d01515668109bc6ddebcbf8f03f29d9ce4b25992c5c436d4b63db2f46086256794fe2d6ae322c15d28d111f32417ff77ab346f3ed4def85e7fe2dde02f5d5a3976e7555331374da76c91a24aa4dc62bcefe0a33d155668e6f58fe66b5bc2fe4c5ffecb1d575bb9e78afb766787f1e077b5d57401f4283ac571c311547069c7d83e2507dd62b8e12e68a48b4135bc99a45692c0a322c32ce8ae2d05535c5a1a7b85e71a0d3db8d8cf0de779eab38d0e75af569571c414d7104ed8a43b61b4c54ad658aabdcfab4e2c0c0f630b055c5a12bb4bcadd73dfbc4ef7e0b88b2e24910af08e2550b88b2e24910a70471da02a2acd020feb8e288ff80e230e2d3a23882adedcd888a2311c5218f5ef65cc581d95f61f67f507198e1b5290e7ce13b38d8280e6ef5fccadd9de5e3a2f3ef70a3b4976bfca81b13888689b6a7a383b29d97d35813cfe99a7b7c8c863ce0ef74e96c3e4e47f0f0e60b040e51cad0d7027ee9bc60604bbca9765f8bce687317481c2cf35d442519885c6023a274490953fcaeabfc53b94634eac5ef3abb3da47b99df23ecbf446807fd1a0e58d761f8d441d84c3608ac6fb48d4c7cb58316b7b0adb1f871ca4f6cab16cfaecd71a45f8e818a93a7eac553afed84899f770224576e3dba8897b79b2f262493b876e558755043fcba8b4f5371c6c495bb2afef1389917f720223a890b773e5b7200e2c05dcde0be7305a9be842a71e32e15e5e7b34f281157ee3542f577787953f3f2def24df8454362f4e45d5948dc20862961cb9f59ba77974fee4936c55a68fc0b8bd51e4e939c7dd9c6be50de657f57facf7ecbe7887b0e0bf08e22acdefd03a87ed3ef47d8f46132059319a7b42fdc7ac9b2fbfc0ba27d12d6c426f6e3f023010877d6c326f5f8b870668da7771a1174e1cd3a08044f65538b5f10166d00b0eb850bebddd546123b0bd7353a57b5c274f5ae242e3b0abf353a9a3ac56e2a6cf4a9b699252c47f4938cdcc4d2dcdb573ebbf65094bd652d92b013a161574cb3c868d85ad3b84d1943f1bbb69da57c7bb34f85bf67c1ce59d8ba08736f8ad61e1add043b3761d7ef5e073bd7a1daaeea2bcf77fdc8b936a4bd802e357cd12808dd24ae968ab61a0f836d4141024061cf4be16eba5ee0c7891ba415a0b61a02d203379b073885f1132dd29f36d26ed0bdb18ab58394d6ccd1bef2df313bb5ac1007569fa740d1aa37ab08fd68313f81312c752b9b37abb8a7b9aee201f8ac319dceb89fb9624fa20c44d26dae9f33c64b62e11258282d5e3192fb7bd83c51c32cfd831a7785e4ae5e9824be1f61f387c11a8b9c6d356bc8990290df4b0284017c8675fc280d2a72b6d510508d8979d6a6b364cc0c12a9a25bc054e93231be097ae35cc256b77afe71d3db36aecc8f9e204e66aea260e85f3372f7e16afd1cfdf57c130fe8f92fdec17606aff8e7687bdfaffa32f8d6c1628e61303856f3324e829d93758255a763b9b9b9297dc4e8fbe9ea869ebc3161b7b7950cbec4b01460d594661d9d3eb20c4370328213ff659355d06cf59b9cb0723d4efc2ee6f9d24720007f857bb74ffc17986a1b5ece374f5423c3427a108a91cc41284acef9e62bc413b689bcee2b8e8a9a9207934c10e2c007528da4bc3113a82c4d8ca6c5c22cf504c601f5d8888855ccd4560366aabc4e09ea8de6933117752a34b787985e29fb0a39c0c21ebc18a2e8c76bd2056f150bbc33e2fd1f9fefc6d3dec9f5e1c5d5d9edebfee6beb8476cabdcd09f4dc372f26cb11fe8ea1b54e3d0cf11fe783c7ff28b697e14006fc099d73d0ab6d40094cbccd0a0d70ba30421b8101b6ad8938d4d34b0cf10a51267e5ea431b7ba56f0f0bddf8dd0c2936c4fe989abb09d8466afd93aca944fd97c687b6bac72d8a8becca206267517cd0261503871d6e58dce777b2f3c380a6626722a0c1bd2b059a4f353b07c0ab66671eba038b6d9f042f80eb157616229da846257b2a99d2ec6c86a1d8195eae66678e6a859d039b9d4d4f8b9d89dab6154bf94f6d35156a31caefa70bf8701bcc4d164884628cf1192690936e382b25160e1702b717400ccc8a508941581383d01603d378450cd0ea7c730fff6b31300d2b3140dd7e68c400d51403fc5162609a1f85a518843531386453449821b827a6f1a16e2c827318fe08b2d7faff4d49d02bd3fe84edbf8dc5428c59b35868582c7c8179acb09820e044352a59a6c66266188ac5c292c538aa151683fd55694cd3d362312ed46daba862b1b61a8bc5d859cc4dd55a1eab6a50114cc440cfa62cd95e8d89b8330cff565bf9ea00098f438a10eb85a57bd67fb7e976af70626b1febf1e6cf111699adbff95d8fd312a45037ec37bb01a91517227268296318c3d28f2b18fbfe2c7d4551af59407f0e767e0ebbf2bf5a39df9acfd5addd77c1ce3b900ddfae7815ebaf3206c0af2519fa2b3b6930dc3996bedab4a81952b20dd457a17eab42efc9f58f6511ac55a81ecac0b02af46e5d5fadfbb50ad5831b6fb5bd29bd8fd7e7b65ba3427aa80e06d764e4137f07f08160c586344dccb36174c62775bb5a44b4ea5b172c11961569331fad40a9c8a781ac68acc8a5868f1ea7ad860eed0bc32ec0f30e50ca1893e882d70787d88b38df3f78870f79989b0722a27549e05310f8ac7fb3770ce05d3305905a95917b0dc8ae7e002380750f0174f37dc7e1c7ff7cf05cbcb5dbc56d5191a8f6c9d771bd1e117a900a3d7f0e0ef400b939fb6b4730750ae4bf5652d95fd9f8dc57c786fb2a3c6fb1effe4622b24353a8c6a538a62815347c1a15aa8732662c50c7ba87b2256a15aac76913d45bdd831ba3b56fbc55a3521d0c7fe16f1f8678ffd5d3874d75bb868898be75b23d2922d28dc2a8844fbdd64444868fe19db61a4f75114177d87ccf1711d84c5a440288889a424344144888883c7c9b887c1f785b44be3ef93aae6d11a923c288889a42434d7ce720954d49d3d78808a0bf0e54f181ace61697ee6f846a1559ad489588342b8e748fe3d50ad5439948d6378e750f650bd52a548fd326a8b7bac7ebd50ae9a13ad444248488d0177e6a1591760d11317deb647b524434282322eab52622327c8a48abf1571711743f86b9f7ec5504369f16911022a2a6d01011051222220fdf2622df07de1691af4fbe8e6b5b44ea883022a2a6d01091ef1ca4161119a05a4500fd75a88a7178b0be23a323a9664b86e19eb6a36d6aa7e64fdd9241c4e0f93b30d551b6f53b29002811ef7233c2da65419d84bbcbf37412dc369b3fd5a69384b5bfb2dda3cec9ad6ef748547b65a344e2d966a34442d8e5d8f44689ec9eb46f7ec81e4a6df3433652cce6876ca19447dc6413a5b9f921db276a07cddafc902d94d5cd0fd94c69dffc909d950b15bf970d95bdaf6d7dc8e68ab50bb7b2f321db2c6b373e2424f88cd824eccc3236e97f7b6cf2763536795b8f4dd25fd0b149e56cd0588191da74d0cd810ddc04daea5a2ffffad7a6918ed063158fc6ca7ef4ade14de943b3a5c53bbb0c762e4386371560d554bb76fc535749a20d94ab84311db5fa01f51e1c3ba7afdcc8a39680e7d157029e47eb039e6f8d412ede3b7c0d1d203a7e32dec9b3858dd89bc43bd7eff7601874ee6b4730adfdf7b61a78ef55a08751c18e1def94cf1ba2ef6de850a3b84a56a9607bdf5855370128683801f1e2ee4d2d3a8a37b5ccb28d0102635f856f6aa051aa9c06063fabbb63ef940d7e6b3e583a67b580298f132252541ae4e653f0125a3e855299c51b03540c632cf25ef7b41e56a53f820b2e498aa388294edae35246a48e7577ca58afdaa57ad3887596f134e5b968865b2f6f409419f4c946b046deaac8cea18affd546666dc134c62c3555e8a6395678ac2d71d97639e30e9615a995c0ad1da955fe18a62ba1ea86d83525b721872d91daa3af446a11025727e674584c223f8a87de1aca2a392c03b5c76407ddbce4a4033b50cb23a64d3924aedbf628555cacada6c23506c940edf711eaab81da5d58451d3b50db905f3bec69586b6f43d94efbc6e4bb099bf25b0bebdec06e13b4d6e5b70d34fc132dbf02db7cf19d72106ecd074bac23625a457a2f514df935ad4c6fb830adf2ab66f1c63417ab5dc96f3d1e5c06750dc0c35680281585c0487349fcf5b28a911b78271be11a597d658ffc95849d6bc344d8b95dc294bb460922846f93a09640f4d15702d147eb03d16f0d2a94049571e8630e6a4582ec38f495e959692bd0fafb378c31c8ef8e43cb95fc6f8d43dffef971e8db7571e8d2d2b90d766ec3aefcafc4e8ba1e879686387521a72f9e1587a6c987632bf0166467533f8238a6141f30f746786dabb453f12242508a6a699b6291aa9ed7daa9a63fe95fc2d8c73eed6dc63df4d8de43bfcdb6f763a56218c438e140d41efa910d66bd2c7e9b9d9aec1cf1b0435da8688436cb2a9be6887dd6d9a9c9ce65fa12339346ea7fb375b14ebacdb48ee26f96eeb80be4a98df958963e6ffb287e01fc69eba286ecf3cd23d5a814577b7d34a350d21d97762a07b522ddb41acdbefc95e96949f7bac346ca32c230b802d66faad85bc8ab35753b9597044b3b559c7eccd728e027ec54d3fc26a9ad7371f726918da3586da2e34d31617d9d6b331e2b3b55609b71183bd57cb0a20540ef2708e990bf2f518dcb59a7a695e9fd849d6a9a9f26208f5ae792fabe275a3477e9cdf6ff3bd35b1baa3842d5bafb7f54b6fbaa63f8ad862a4f6c35876653ff6b0708de34c60a43355911d535827686e9d8862a5f6b86aa99ee11915ad7082bdf3012a61dc60414d5829818414c5e80ca2b8208e2431055a352b26c4134a35082883d7975a2e098835a1144189c95209a9e96207edfe9382da67f84507be8bcf644c12e6ff196862a5ebec55035cd6fd2a600e3901e1c7723c0b8a1f2cd86aac03622680c55f3c14a80017a3f35028c6a0ab069657a3f61a89ae6a76929c0694d805f991606e01386aa694ee2af5f1c9f67a8ea3189667995f27c446d98eb0d5533882342f836094a81522d415c5cc1d6db47e90ba0794582807d48906a548a842d4166144a82d2528238a815094a6d09323d2d09fabe03895a82d8f92b072650bdf6c0c42eafb3af18aa28145911ab09fcdf3830719b61f16f3930d1ec069cea031371770f772c2ab1c19b161b00e202752b7ddb4272c6d4b94d766ed3aefcaf0d55f3397560e2920dbb5c60776e40357cbb9224584a2d0726605198cbb492cc8a07aa69b5823c6539be513e33bf532df05f9dc62d93b4d9d7315ee7033962af22fee5213339b37e852bf7f89604ef3f3b9b9253440ea37fd12fea4e04f29e99a8fb75315d4c906f8709e036cb7c26cc096332513ce064f7c33df3350db0df0da39627eccbdbeac85c22f5ac9108fddb82d94df026f178c492716dc0a43791507c393d963a48ffc1aed5adf509120c30a340eb60d85482f5371f912e8a29e45050bfe6600195307dff438e83fc565e12f490683d71eaa8ab0b12b0aff631ec8149f49eb3a86e07d01331069c84c4bd1d95f4019079e6dd53077771d091676724e316cfcac803c3d53a45045a33ca8b642f8879e21e76106709ae97231ec73bd90c71e3e431926a78b834ec86381dee22738287b0020fc5c80132b962de925885e728906d05179783d4c345f604d957e4a632ce91a9230c462d9fa97024ef96ffda89dc1f4df92faa9cf7ca95c4b646a1d53e22d54d29133812d1bdf0e117e1c13a5b5caa2e93abc81cece5f5749cc763b8b82d454c79a49f1f79edbfbcc2a95d75db168759e48e1cfe62eb52e90379ae22c2b513b0121ef62d422130065c32f20b7af104076c7a37717ddcde06fa1929857ac37573dc1ff7225ccc67e0d3a21cde10920682717bdc03d9c2ccc5ad6ea19cc08a71471f49847033204b70b49ff7c491c787873514e9f8d0927e87f148bf075e485c5c4c4f001b3703700dde0337a9ad754322433a7468259d94435d9dd3ea5f59cdda480753f82220e91034ae8e85af271dbe40d2e14fdb4cca53fe42bae0e5154ea86ad2013eef4523385d918ecf16e9e8d79732c697c0221ddef5194e920e6f75d2a1a04e39f62f2594f1a875941350a05c828c0c488fe3fb6e28991e4839a90315783440e61bb9b826e089dcfae08f33810bcaa5c8d9e08601ee12641458120e55d51680219c14b6c89c949370adf1b236c2c12eba084938440b9f43387c8184c39fb6895c9b0108e1c2975738f7a90907f84238392ea0658ecf16e1188529092721198b7078876cf1042409873f4a39f21d2165cf436a0d0f354728b008a6aa910f030a2d45f68b348654695953754c781120230614a84afc4482491509868796945a67521f229f047236816c31f46c82ac124230d4ad124c0a5b0826e52458f45c49c3b9ce0b6e72bec6f5fee7100c5f20c1f0a7652265644de815bdbc8a4a7ae9ec01a772835dd3ab7e375d927396f4a2e91259f4c23b387b1f7f482ffcd9ae4b1a4aea9286028b707883a4255cddfc0c09cd02a4e8405a125192a8f390532576132f8a23648e0a21385a494a1d29c707284924c444771038745d2ae733011c463173a4644893425dab2987aa55ca49610be5a49c946b0d5eb5891a4cbe8b9894ab85fdd6eb487c8194c39fb6895c9b0108e9e29757887d6951037c113544c8cae58dcf96a8310450928e2fb1453abcc3b1dbc71f920e7f1aa463499d7628b16887b7755a1255241d72d3211d4e1ad1300998d489422775241d1f647d93fb7158285d37c07acb3086ac6f611685c83be7232d8a59de50b54a3a296c219d949374ade18e36d221767191907488353d47e8f005920e7fda26726d0620a44b5e5e215aa24907f8423ac4544ad2f1d9221d7d819274e21858a4c33b6feae00f49873f4a4be20134b4d5244a2c8ab17d2f0b618a7861e88620106d3e113655e541d121f94fe4a7612429684830a922c1f000e582bc421e52d04213228d1e33e5483dd2f6a5699a84c8b1134595aca16e956052d842302927c15abdeb3682c155be484930c4169e43307c8104c39f96895c9bef0bbdd29757f0cd35bd005ee8c56b92c692b4af4cfe0eb39ece90f64c16a557663c31b9736c8e0f8d2499da303059d79881526777148fad6a878c66b8305b260233adc491b33f586b63dc327a427257d0723ee88c44c22c7443e4813708b35e96791ec809e24364c914602cb18e2d8358123fa9ceb0e854673cf8bd14b9f33c30132c1dd835ba336c04db24e3e6adfe329e54673cb033d23921bd120c5a0fcade74c74ad6092b96e7be96ee8e27d51d0f504001f21d26f82e725da51eaec2c8c8a135ed658a39a5756f3ca9de78c0c7e13ec548e505998103e5d366e0c421b9b6aa644a69dd1d4faa3b1e64e2381f81cba03e2e72e292afee0e46ea24d6d8f1aebbe34975c703c79ec590235890bc512aa68507563a987c28a6cc3c5ef1d165fffae6e45ad29183aa8a9bd80ac9ef1e71e4cf90dc697ae2c24f7bb3623c9e0c274cc1b086992e78391bc162e7e1f16172677bb7ea949ff1f4abee1886840df61e99f299e978f5d93e42911cec9afd804f725d4a27d603a9a06360017b7a95271b06710fb9cc6027475831dc88ab0499d20b90e414a9ae91ee1aca2a0db0acd35b4626cd10261eeefbb9209807b71758877aa2032d39309918ccf79865d3074198318d8c8c9585fc1b200f276c438c416c0257eb3fde7e0c7001cd4bdd00f94e832c0a3cda3528f6fc5ee6c33081b50ec948e2009a573b8329b3a861698bd244e51b23f3d02fd4e34870591b16278c1a3d0e303cf40f45814033b87011782f60b6364c0213e4f5b320411db788e06686780a6910a3dc0b81262ca6b10b9f12495f31237a364860865121179a8f54b40992bb2926e4c530350cf8ac990b7705ca590f038203981429bf876471c8480609c2cc21c66822e3401dc6019e76b10a07a18ffbca011182728c836b3a5379fa487317731c84d80b90f10c7309306d98db5a960e51a5c711799c2e12a9e9cc6cb42c0193c2096b81eb3c92a6893467ccd026e36013a4a0258ec035c406714c7bd3777b5874322c36c80607259201140d50b40e702b14d9de7c181e58e4343e50a5c791a600821967061f906558429472af17c5013fc2ebd92e93b5ea71a02e825b0e150766c0e4633020f1c13e590fa64b16a01ffcc100fe3e06c2f63d6853304d0c7c2036a33dbd43d4c838989b0ff0c1c0261d1de37f602eee1e783d6011de4602c03068b916931ff75095c53d49d287b002582474890e145388908e0e8da32cc1755808110d03480bb816e4c0a20e1e46023c8d0ed4e961d4f3e142ff5c4a226ae6c628d7b19365a1b28e43b3bda1ce316bcb7e8e14a039026d9311d40b4284544f90c44e9e05c321f2aa6ee7711e6c875e916c67a361be0d0e1b8cc2411a0cd28840202d48b4fa309b2315b20582c5237750403b87db032f1a6c87eeb0d81e0c726f1b6c9046c3116cc3514610e0f48e19073fcf779cd0fdef62da1b0dd8002cc85f7c601d1fb1defe1b42aaa8004f74ae8ffbdb0884b192af7931f40a37190f520433c148c100291483241fe6fec01ba4de28f7d320cf87a36106b90e06c37030188057466192e5e0398205893bfdc7e5c7197366c8ef11e8bcadac04e291def91e5afbf6668f6bb4ec16adcbe7ca30f01912dbe41f04e5f22b037b33fc3e07b2a7e2c73298b2faa1c891e365a2129d33fdeb40fd4a0754fa64fc8569aff56c1946ee5ccfc64bfc8c05a1ed4ac1c7e1e4e18b83bdac9ed775a68ff77881f9dd8b91a2e7a1983e7cf97ce74069f6a22e52ad2c9693c5b606efa2d045e117cc73ca2670fc902c59a031db31c12dfe7197df0d91839b305128516ef969014572640e1f08c7489985248f34543f642003e5ab9d36d7231d6901a98c34bbf29e30568b1440aa217e26409621e4a58de87b6002a349fe61862b9a0ead6014a50c3c33ba2acf5c3ba73a8a4d42790dee90f700cc9bf8a314221967c3341de7d0aeded84bf222c0f21526232f8d47a30192792605440e05a351361c79913ff492814200f9e38c5984f5e4f93e9ee0c716e4b364906b241aaa90c392af64fe0d25f3af2440c72f25b8418e54d48bc907e177295de056b9ba56def755f29b1271f29e38fa263af232c5ce7dd7097ce7e173d7b9fb325b769d9058b27e82833644849f68994a0264c9a46ec990bcc77e3844b0ba180c61d11505d261167829a05b91c4141a7994a745017942259452e4a61ef4601c0f12acf4d13817a9966cea353c48c9d37820af5422b32b79d1af9174685ace92689624e6874886bd63638b6c25d8ea2d67f777efa7a378e041b0873032a261e2e64538849f9a87a36134844580dfc68029820539f5c6599c8fbc2c8f937c0c7d85bc9f8324a756e94b7af102a2c3dfa3d8297d3a29b6f7e7fb924edc626a79574cdd352e0352f53e28bc5333d878e73b7287c643843bc2b8704739b830f386c900bac52fc6ee008b45918fc7499427c314ead77363cf4d47a360e802fb63aca31caee4f8b6b853de0b68e829157c7e07b628a61f900e2b00a380cdee7370831a53a0f67d2cd6959227491650db33d398fa551979b5936093a2165e02be37f042ed433ef5239821405197d9a0a70edc61a46b110686d502ae5649bb49660b7701dfb97912f97908fc14397f642505df0683c247fa73ac0045e6e7713c465efa41368c46e0d43c1e17e1d81f66a3711c0e846725fdb78d3baa10fc68c9a480642d668f4860f51f8f53a4a7d6e3a0e0d7585cd2853f8d2f2a04c5bbc3f2320768b71bb0427daf07d5fd7e0a6f7e18a6a3713a70dd7ce433a2520c324c613c0ac7a3c8cd7d1f7c322cc01b705f60b70da210fc100ce2e120cfc7a2902485b852fafc86bcda29cec3864a91775f7ea884b32e5384eb9f7561b6022c2eb4bd12e683f2251bd4e6624bb27959a9d1439a111695e4dd1b72f8c118b1c03c1824a98735d7cb82bc7007e9380243c3fa47607e0429a4f9168fbd3ccd4605f473940d861993acf743b25b0ded52f215b4ebdceae43b85760b1d2c5c687551c0a40cfc22cb83641c8e7c687dec0c21aa391ad2f171f3241cfae128cbb17c44b026600af93071327f8041e7713060b6f263a2c0faf5ad37f87913ec7612f544b4b263c4afab59112a7d9e313ac46bab94a0786af2634eea87994857d9e755a9b7abd45f44b9455b5a72b4b7e9a541405a53ced35533ab13c0d20debfc71ea7317d4ed21e41b22df157efd07f4f6bce477e06722bfdc44cbb4dc265efcc0bbfb2a5cd67bc05e6ecf0a7958adb81bfa742bdea9b05b5911101bd6b35af17cb70dcbdaa3b2613dabd529b5942c1f6a8e5674c486f5ac56a7544c162c2ba46fc37a562b9eedb3615931661bd6b35af198910dcb8aa2d8b0d6b7da553f28457f5ec359300925a547d5d0a5d735b58c7cba5af6701562ee1fc75537deb7d1dd663a33a2eef1535533afa549d4f5dcfdd43df11333d648e8ebab5362bde618ab9ad63156d5b531d2e5d7008db9614da0aa6c4ea0aa699f4055af27a08e448b9ba7947a4f9db5d6e59cb02ed7275bf4efe4fd203f30d6d179c83abffffebfb1e459cc
33e35328ff2ac4becffdcf71a11174c97533147d5188b311ae0df78b0fa1cd99	0	\\x7801ed9d09771cc791e7bf4a0b8fa30164a0d97577c3a2d7b8888304091220258fb43bd3001a24c63838384471e7f9bbefef1f995995d55d4d40b667bdbb6ff56ca22b8fc823222332232322ff73e164727171bbb0fa9f0b87f79797e39b2ffab9962cac2eacdf9f7e98dcf56eefc6c7e717e7775f967bbf4c6e6ecfafaf7a696ff160f3edd26aefe6feaa572e2c2faca50bab3f2dec3edf7afbf6f5dbc5dde78bfc7bf86e7fd181f8e6c9d19374957f864b7f182cafbdda5cdc3d7cf56e7f7debede2ddf8863696965f855fdf3f3bbbb8bebe595a5afe79616b73f7686b73b577fb717c33b9ed8d4f4f7bf79f7a77d7bdcbeb9b49efeee3f8aa970c06bd7fea5ddff428d1bb3eeb5d5df7c61717d727e33bfab9ac8cbb8f14b5567ae7b7e4dff5c6c7d7bfa8faa4674df57f5e58a6c7ead6dafae162dd9395417f902c7dff6c31799a0cfe47922f2dbb6cd7bf95c5b25f8c066991e7a36155e645aa52c5922a74e52455a8cf502637bf4c96801f81cf9696e3093bd4841d3261cf98307aa5bca3eb8bc9cdf8ea6472fbcd9317ca7ff124299656a6b35e2bebb5b2e8cbfc4c1b540dfcf0cd57c04f654e373037db35214cbe159d68fe5fbf3beabd7ede7bbbf66a7b4bf81216fee37e7c7a03c24ec0ebe9e4a2dffbb7634f791faf3f8bc4fe58fe5bef76fce5d6f02e7405d2e8f7febe8023aafbbb835ef8ef2c939c65b57bf5e9feeeb6b7f88575c7f84ea0e2e3496f727a7e37395dd25a2a2874e42876f1e4faeaee667c7ba78c75324493cb0b1b2ab23fa1e6e9f8e6cf2b1f218cdef9d5dde4ea9665da83ba1dd97f9a8cff2c8025a59f6b55f5daf0489f26d56cb2322868c0aadc5c5f1a822ec77737e7bffebe477bea66efe384c50632cf80f8f9e3f86ee5fcac777d75f1456d55b4f5d651b8bacc27640e40a5ef4c2e4e7bc7e3933ff7ce0cb41be3cff7699aa46e2d0ac2c841b8bfd0245d9cb35469e7f2fe627c6bb3930cc85fabd7f8d49094fb93e75cdf3cd978926ada37ac8ee730bdb8bd25be0683d3aab79884f4b03cd595446c70ebf6ee9c19984cb7445ed3d276684935d6da0c66b977363eb9bbbe81837dfa74713e3935d070cc857d66e0fc4af39418030dec72274053a1ba6793d091a7118f335819c57ea081bb1e0c1c885a59e3ab2fbdbbc9cda541a780d8f3e2c6eb77af8ef81b35b4fa64e7c9901525aaf979410c3afc0e5c717ff7d54c85a53fc098be02ed6a3239bd855b9f327106555ca09d28f006a103f860b9b35160006c69c92155a33e827f786e7172717d8b941021f620c8bb8f50a8e7f857930ff0975f2636595a83ef2737a7e7277736377cb74457cc867f142ffdd1c9ad9f175ebfdf7adb5b7fb7b9bd75e4640652eeef20e8dc247849f81ba715c1e9e4d1f7037e06da6d7dfce15922d172f0f6f5e6bb8d2344efd1d68f47f59caf6b84eb8cf0bb975b0d9aeb54d1438c8a3ae3fb95646b65f4ddfeda8fb3a0bed21c2b72956539d55c9d3add5c9dd1d15c9df795e636d5dce6747375ea74737546477375de579adb52735bd3cdd5a9d3cdd5191dcdd5795f69eeb99a7b3edd5c9d3add5c9dd1d15c9d37b3a8434796078237bde4433d97db2233bfc30bace68d3afb469dad377f21abc6e4d2f7798bdaf654678f3aaec7dd3c64061cbcd84ab2d5fb74035bbbb21d033bc3c0406f8d89cc3024cf56c41f5e4b84c24424f13cd7b5cde4b877ac1dd8c77fbeed9d7c3cbf38bd995cf1b3d971de2ef726bf9ec0fb54b34936be53cbec20d38dfb90fad34258c4bf6b56a006e1d89cea39e9fdbbba33065032fae8fcc3c73bbac8aed86f0e7b8b9f2e6db79090ffd382166fbc71f41b4b76870eba80bcdd3fec7d1eff32412a5fddfdbef7717c81d045ce4bbe5f9edfdcf0e7f6fe0621e618a844f93e1b0186d8d12ab9b4cad67dedeb0d0bca6f6c78489597d7e2f29de3259b9661485f1baf60fcc666b521a9e7595bd4668ac99a9de27d51edbe36e06e8a6d43134f71b343fb6c5bb74ff79fce2f84d2547b1b3fb5ad8694d139ab536d1980d6f0e6b7a59d4a98cd7663b6b3999ec8e99654fd912d4950af2199cfdc79b1b7a853d8cde4e4fa929db0dff4a65a768777e32b76b4a7bdd3c92fe7768453a578bda858d2af06e5a0e4e0556559311815259bd621db3c83f1c3f9dd47dbb5de4d2e26b727d79f26bdf11dd47c5b2f9e5b9b6a2dab0dbfbb56898283a456644a86ed8ab372501583b2c807c3a1df152b6f61eb5776733ab45cdd9d5fd88a48b5886258a3008b0cc14a8b32c992b24cab344d032c55ea80a575d18235f2fd2243b0f2ac2ab3515265f9281f0558aad4014bc4de86d50fd0c812b4a24a8a3c199683615e0f52b53a80898ca7810568e4095a394c0bf6f2d5202b1a70aa370b2e13a91fdc5c1f7be582107d3999dc9d5f7d70d8b3c38110a292497fc0f2c8dc9e9905a8f383b09889b49c18e173c33e6b7dc51f532b22c2dab7138c15d1e7a7f3dbbbebab3f26962f9caeebecb291e9e7d9f9af77f73793e55e3a48cb95245d4993a341be9a55ab79f12f564188fb617c734557ad96beb50f9d3ac7f64eafd98e8ad459e408047816856a8e79bb2a16fb815de96d8f53dda01c0ea73513cb6c6def1028a23724d9a7b176b1a85f9a4a499a70ba803f8f993cf8f1492068665340d3a4eaf736afad17371336c6d4a617b7cce0f9074679fbfbfab0fdcbf8e25cbbf57f1324d83ddd9208b8bfa1fc4d7fe12f60c24ee5b57ae8281c2e18fea1343442e127fe5e695fbd6107a139c7b44d631ee3cff5926c9fadb694bdffeeb97a3bbee4c874777faa85f63c4a0f2325795bc95be170d43ae2ee588d70cadad5574cc2e20a0d4200b5a712d1e1121d93a1ed4bef628280ecdd5fdddfdaf9ed850aae8f6fcfc54c5eeaa3ee80a7cd7d25befe7c35b9a1c42b7dbc9dfcc7fdf9cde4d24dd06b25bdbabed3c00e2cfbfa333cd2ceee419693f546590736abbd9bebcfa4bc55cacbc92f13898c437d6c99ee80af237d192e3c2451f8bb3a111d8188c5c4f87ba56e5c8ccf2f35cb35da7e50f2733bae4ecffe8fcad2c608987fb2dacd0e489b9e5bc7572974777d3756e736ec50cb31afdea205759f3f8bafb8b3cb778bc94a38ba7c97b8439e44e79f42fd96ca7083ddddfbe11f5e2df2839abfd33904c5cdfbe1ca46dad4dd0e75dde96a3b5bddaeb481658b4a87de64ab6faae574d92537b576422db5e86ba6cb34f42ce578c5df3f0c96969395edf4296d0167a663af16b75da1fa10ed8eac1ace8f013867c6578b3ba9dfd52eefa4cfead2f54cfd29654c09db6ad5dcb59aedaeef66abbb95e51e74e41e64ab072ef730b4da28381987949b83e12887ed541522344912faf36c71d86fa7990a8f0977aa4fc6b6b298f4937c845c1c8ea888ec501110204569474e320c95777dab30ba3c4b474556666956944e61da4ef3ad2e2d0f96131be29af83cb2fc232bceb8ee3a0983be3455fc68541ba068793d13b636d2efd6b306b1ef42b17ffdf5e2ecaabf7bf8fcf5dbfd772fd7163750bcb2ebe65f37d5ef43c11a132ab191f9ec3764a7cb0b5bfc3199f43cfcf821d4dbcac026278e64792b5bfaeef0cd5b8edccf179fd7a9cf33a7bfd8a442d52f8b22af9251920eca2a195493950465d97680b5e96b19c0cdec3b00b5c0ff8f54492dd8bf5bccfb9acc619e2709339c985e3a192c7df7436653f902e00bb7930f9e0dbdd4e7d5f5f9edc4c4e14e683a5a0019c3f70b200b0b207bca94cc2c009bcb6d57a826e9680104e06e0164f502d030c5f9a4550937037f629eea05f036d48c4e98ad6dfe5bedb9dfb2e77ec6a4c34e6a30f159c01f27a5195f8ed3775579571b76693b38400c966ba5c6c693ecbb443af6a03f595999db700b283a3ca9d692a2955a77a13b7569e969d4d4dc86fe8611063adfb519752c259e8b7a2297b356175f6938afc2a1662fe0a32193dd1932798bb27153b8306281049be57860f5bd32e1b07b9c531df0fa03e633d08a91f33e909c4cbfe6160b8118f7cc712da8d7d85d9eb3316565b0e28ac2319ebcdf4e9b6277545c2cfa653e1ab17b1fa4c36c38ccacc8c0f85d67d628f03b780acd16e26f85afe4d9e8ee6fee50c409b57fbdbdbbb93fd12e9501af9330e86770427e4c71c23c70c2bc99fa77a1d80c27e4860b4ec8bf9e138682f55ada206f235f7e5fdaccbf211f56f8a750ac2d0b29fabe9490ce5b42ba5c01807104c9b5ed50d78bda6275dbd6a023cb37c5ea9b62395fdeb6e4a6d64ea8d510df764ec73c8fca038fca9fd2d60c8fb2516ebb4281921c6c1bd58f01b8e35179cda3f22e1e95473c6ad76ab6bbbe5bacee3a35c04147ee41b17ae0720f43ab1a92a7dadc516dcaa10ae99025e9b0c832faf36c31edb7d3a6a8968a50ed1071925659c9df7454b6a8b623aba15a6b16d6fc6c31907aa0dad0a13cc946c302c0fcdf75274ef19d892856a7aa9a629fea387169db43779f3582722911536ebebc5e18e5e6dfad6bb9a3ae13b5bc0bc56628b730cae55f4fb9a16043b9e46d144186939d23c3f993680bf1dc7e70c0fc21d4db2a6a195e4432bc4e7d8e04518f36a990f60b4ebd79918fca5196977925210eb0ed006cd3577342bc30215e43da2a96bc10af9302f0170058f8b3f6d12ff5cbcf9b93d20176b4020a06e85780d6906d538ba70c7a6605d86cd9421347f6723792d201b85b01303053f52fefa88733525ab2346c53df869a0fcb30a6f5ef2ba58b474a69061f8bbbff3a29fd378d3050f2aecde8d7a4747b7b3125a5033e1a32d99d21935a4a1bb1b4a5b4d57f404ab73b30474a1fc63df1fc0dd3055351c4cc632e3b0907102afd0dbccd9a1ca991d19444fe4d9d89789b743f8bf7575ed5ef7499eb241a3b33e9c796324cf1fb5212499624354fd3457bab2cabd509434aae97810b96ae86849cf8ce7babd51635ef8bd5f74e981c0598ed02ef8ad57770061a68d8225d7107685863bd8ced0effdfcfefb83dd6fe02dd627d851f73694e5a95f58f9356d58ce81de5add80c97c60286fd05ff7a2e1d0a36dd216fa30a5c9a6c9db4f8e34e5ae1c70fa1de565573e92ae2d275eaf3ca73692a60d790006d3bd4ddf4a51c53ae8c29d715b7aac094eba4006b27006896d47645a73de7958ac1386ff59481cc705e9b01d3437473de00dc71deaae6bceac60ce7657435ca0e43cd68ff50b154ba8ef3ec5958005d3909e7377fd0576527ffd14384bd409a847cb0c8e28dcc97d81037877529906716058981d0a5216916c550ba94f6a2982edb2c0a880e9b2877bc97d5025b03a9676c51582d4ff35ebff33e5b7defd420470166bbc0bb6cf51d486b2d0ad41d1d8bc25996a05cbebbbf5df8ef7f41d916b474b79d2ad197e363d3d09922f4b03e6f3bd5a75362989ef3d7dea2ddd79972f38bff3095e63e574d2c40d3611e9a6dcff92fb2ef59fcc4e5e4a74b59ae1c3374d443d2c6fd30d155205fa6c33c40d587a19cbf0b346d65dd5fa5f6b8ba5155535dfef0f1fce423b6127c3bada529215156dbc5545cdcf498a6413d47352d5d744bdd6a3acd35a7e8966960d490a9386b1d6994610aceb50fe3f3abf8568fae989e534a66aff7345567330894cde35ea3c730d567a461e55af6eafef2d85898694043dbcbd282b299e202aa56c752d82bbd6957b68c6d5d9312925577694001a935d1d26cf2877dde96fee87ae279f821d5a3bf62a0b4548a553f4f93324df2ac1c55dc06698bc80e546abd417f34f51f18241dc34683fa82dfb66e6a2eb9077deea5cba6590a37e86fd152eca64fd129da527849a5a0e3616cf5dd2edd7965f076d2ef5e2dbe4861735a39afa3f69c323185e516d510ed60815eaa2abe0b0dfdf024538d37a157e23775cf00b87c9072e8e347a499ad79d7cf0b9fb99c3be73ede7af916209c5b9d82927102f7483d61a76fe00fd2ef1225762aff16d208219cf961eed2a851d9e9e6aa413548f3b2629aa5a3835b716629d07316ecf8a5608b30a4eafdb4cc8665394a408fd49b1e430229e44a6b36850698e55ed68186ece98e57f1996ecd93e8341a0cde4e263464010d6a6c98a0b7ebd3812a1d96a33cadb81db0b249da47555b4216c361990e873328093d6ca3845e1e644289e9c582b27c2e4a002294182cc62c94f09bc9750ad40394618612ceabed35a2842c4209df00dae48f50a23fdcda362821a18d1112228cf0350f23064a18e1c71446d8cdece51d18c99fee20f4d4ef976a660e460cde4e2e8ce401236aac0b2356361df4a194ac022be920a938acda05d9374fc222b152d39b00802f1fe4c2484b333217230011460c16631646f82d8c58d241ee31c20ebb8d1125e41146f86631e8c82a8cf0c7712d7df74755829a2033e5330911265c769e944529a5c36858e6a6a616fbb23ca1821f53a8e098b55774a0a278bae3cfce76a89d830a83b75308153a1f6bd0afd5d8a880f6fbac8c0a9b6bee10581b563429fa59c955f670908d46acf2194c840eb6d7069d3c2884093bab3db83600224c182c862c4cf05b98b0a4038ea04a3473dbd65d05fbf18522c204df30a14dfe0813fc59692f0e52da8b838408257cb1382a0914343b6834936a8855814914f21cbfe2c7144a4a505276a0a47cba53fad5a176e6a0c4e0ed9442491950a2c686221cee924659296b09190f1f58d914c548324453940d07183f543338b15233ab835e1e486f482b8f112100114e0cd68bd270c26fe1c4920e4a8f13f6c7edd5a18432c209df2538e18f70c29f299c28a58d145222a4f0358f6391e570c28f299c7020d8ab3a70523dddf18797976a660e4e0cde4e259ce8c462cb448d75712c2b9b72375424032de6ac2a86d90c4eacd40c4ee8e541259c70cc6a2e5ce7722c80082706eb456538e1b77062490795c7093bf2364e94504538e11bf1b7c91fe1843f8e63f103e4c42c8b9408152acf3526723cc9f3415e22d2b16db1e56159e258fc984205f7947bc30e540c9fee0cfdf25033735061f0768642c530a0428dc1b1f2b49f24390262483f581d5634c55c264166e4698901ce60966359a9194cd0c9035d7dd3c86330011061c2603164712c7e0b13967430f49890894ea78656197fbee8c98c6087dfc37ec68d225643ec0dd178d65c872c47e1fc989a5614cb7ba3e96945093a7abac3a5b1baf4528dc8008d2dd2c9f5e4ececfce4dc9948ec1bb817a3efb8dfa8302baad89d0d8665911aa9bfb2dc9d91e67c14e69cb432cfb2ac3f443457c3221de492125634e336a6d0fe2e29936a54c6f2dab8f91b2b3533e78ce060a4391f3d6ace01020f3ce20f53ffce401ecc19c19af925744ebce530f33261dad1470611255cb967cc3d77f58cc193b432dde4ebd7d4ec4b9db787367aeab0c0fc2783a7c0f518b0d6ba51e080be4806868451868ebb28b2645496b61779e5f201253400d0b3212527830253b07e5a508b1be9a264cf70e0caa7a81f8a8a3b8d22c304218b37b30e15aed80c2e341e40081bfc7ccc121020e1437f8510071818dde3712e1fdd28d1291b946486123ed2fe281d556083ab76dd88d48706b98d7894f06b1a252851f6d86875a02401254940895a9b831203fa22496c08c314238c1c46a78383d6d32b35ff135493184a921a252427d8f98de87786f90536849c7984122b9fa57db6110c27cd31ed4851ead5bb598f122b368b12c603084349f2389400c850c25f4389010646f778d6e41bd3cd9e2c0794e486128ab1e748e110d8465665322cd8ac8655a283a51de49ca70dc3d80d96067b98be80929923b55609676a721d9fb2d6e6a0c40eac2f925443180ef2e108df408c3a20108712cb0794a1a43e770b22561aa332e9f38fa67f30e0821b9458f9875162c56651a273786207713affa855022043097f0d25061818dde3594b3814ce41897240496128e183a10dd3922d20984990769954b13a3d08864709bfa657894ed7c9ccf15a28e17c8da2d2a344adcd4189017d91647e08a3745020199264e41997e503ca50529fc1ad576ca941095b578e77dabd0a23563c1ff6132d798c97b88d657a661689159bc5888ee1899dc3e9fba3300220c3087f0d23061818ddc3594b380dcec18872c088fc7477548c4bcf52723c2f2a1452150611012396a9ed918a4d6344a76b10d7c1b7385fa3bff518516b7330624081ad2140ec232ca20bce711864b84562f980328cd46770eb728e28470416a3e1884b70e9700e5c1fa73092cc62240ca57df693c21910c6b61e7710577b8611fe1a460c3030ba87b396702a9c8311e58091ca30a233643f659b58a5ec59861976c7e083967605c1af107e4de343476c8a75e08343b66c9c6c7365bd98830f03fa22296c00d04286456051b24b75e8b06c20193aea73b800620783110d0771bbef662b207458f151cebe36cdd125a0ac6244b3e8b062b30b4467f1c40ee374fd510b0440860ef54782dd0003a363347f61132cd702d4eeb79dca7a72cd10d794f5bb57bdcfd737a752879bb6fef00477733e4c5d1fbb5992665afb1fe410cb8769eddf8eafe4746b5afb60fe6b0a7ae79a49d61ef20ec2702d9a6a1e370503b0c6b6dcac7931dfbdbf93353636d8d458b7ed7adbbd9e3b22fec76d466daaf6d738d9bbbbc6ffef7b888f992ea56257c7da2badc35daecefb8a775eed30d8f2acac53a79bab333a9aabf3bed25cf0d35b6a3557a74e375767743457e77da5b9e0f8d76eae4e9d6eaecee868aece9bf12e0c1de14a18e47843849ade433d97cb4a08269abb616717a4f3dfc5f7904b31f90c7315dbf66376b7b0c150998d536dffbe6ebb281994eea5ab5cdb88ad3a9bf88d9dd7af0fb716d7d3dfc9dcbd15b4c29c15c33d0999ba30f16edd9635098e0e97e7b73286b6447999c4be8e2def6b80e8f278a53652b02aee3e79e95b58317c643dfdc3b3b299e16c755d2607a47157f38c4397dd9353aff7f3c2b7351e5aa5befd79c1792f70ed79fdd95ff1e88ecc39c8bd4857b915d20ce8c20c59f66a73ebc7c5dd747597cb5f8c6e8f36761637d3652b0642ada46ed47ee28af7e705d5ab2dfae9f1d7bb6b2146d6d3673893ca3d59ddc4b3941b6a6788a1454e539c1fb15ccfdd5fae557e17790fd47e008182f07e73c606361151aa75d4d9e707fe1c72b12d62dea6884523d1fd9ea4791c2d6537720278c5bcf8bbffa56533230820f147c79bbb94650148b33a6df8cbf2e57ec691ccecbe120a9b09a463f3010abea5ab4fb6e5565b60640b2c974da3789f0f94b09b7e8fae2d5c4ce228c1b1d4fe5b762626cdad64d4ed159537162a08610d0235cc3bc800db566c6999fd973534b39ee801272e65ee19519a9510512f48b4c9eebc0e748e9f7bd9ea9eb372776e01619965fff06526b4eb7ed22f866c95fb385b0c96e617031e1d59b318b2e5172a562f062b592f0657eff9e266f67deae7170781364147fe0fb55d7fa081fd27b16f4194ea08da8377141a72779e08629be0ac7830076f117464d40f410763ff1982ce6282569d36fc4712742682a68da445d0b82d0482ce1e20e8309fbb51b7e710346739cf4844d0d91441770ca121e84c5c7686a039483407056df7ec646172235fdd73265fceba3b1074fe0f27e82037f296dc2856cd60f701b9d12ad52d37dc0cc0a85fe4ab5c94da52b134bf54f2d55d2ce982dcc897ad58bd54ac64bd545c3d581272e3abdd7572230f7243dd9c911b5e5ec472233268af4dd3c392d97f22bb7113b8fc13a5ba65e6bb36bdcc04b1bd0cdc326b1567389201915d3acb2cd8abcf2cb33c5e66aad386ffc865966b99214cd3d632c3f23e2cb3fc816556e322eaf69c6586808896593eb5cc3a86d02c33c3f2cc32e380d82cb3293b742f3f8ad53d27e09c497a586ec53f7cb999fcb013ae762f2f8a55eeac6d51589a5f147236681645b16cc5ea456125eb45e1ea213f8a467e7081ddda1045b6f73ba17c43c2b1597b94ea08db179f266c416c139e23ec56714fd891b939841dccd06708bb88095b75daf01f49d885089b36daf20383fa40d8c503841de66737eaf61cc246d51111763145d81d436808bbe8941f5c752f34f6ba76f16dc2a35cdd73ae3aceca385073f97f0635bb7e8a9acb556efb8d9a2dcd5373b9ba5b36d45c2e5bb19a9aad644dcdae1ed45c36d4ccd57f8b9abd0db5dad909e51bba8ded81a35447cdbef83435cbeab94d6d8e9a5bc53d359750a637e1859a61a1e6543143cd554ccdaad386ff486aae44cd980fb7a9196bf240cde503d41ce66737eaf61c6ac66023a26676373a05d4dbfb8e2134d45cce52f35fb0fb24f6c7e473ada673c8f84a144a364c66b2e94201ca99dd4777f83d95d0ab1172ee0be10e2caa837cda9bb80eaac9be6f6153811a08766011c4fe9b52839892ceb839f7bb53b98f378638af758adf70ea4af13c851e5a657ab7d7c47e935bab0762f4e102fcc9021513593c9ab163750a38055040df3b1810d683109b21c4c1d232612efb837f92e1aa7793efab9320c9e24ef8b89d84c9247e86014c30f9b4f81456ceac2ea46f94e132f5a4643c52288a9b89b49616702f0473e0be3a8e7fd0f481821bca0c66b451f7c8da54d67e88b3b0a5afa0527dde64290606136121442df6862e631b6d89bb9ad52ecddf3ca2656305d8e66925da3d916cf36861fd4c2b1e2a70b0edaa1062296dceb4c011bdab02c9d6c296ab10e199b63587db33191080329e2b033b21fb6f582579a518a1e8a9ddc572cb2cccddbbb6c6abc343c778fd9976a602479eae0a3a09a9339b331538c1755520d98fd7ae625be33523d06d0729ca587786c0cf95518f7784c16d556405e63a53b7b6d0888f71d81aaf76711de3f5479efaaab6c16f6785ed27aec2e64c859d66fb1d5310c97ebca6898986b5f1c4eea2b61da42863dd653c5746186f35cc081284973d9663ee4a34726e741786add14ab4778cd6ef38672ab021e9aaa07d8ac36e38b386e9d9e9ae40b21fad558806b5f1c4aef6b75dd351c6bacb78ae8c7ab4c4311a625433c026cb5d37367b8efabe307465e3492d50e38927d9bab231530179d53d58576173a6c24e770592fd608d874763da7862f681db0e5294b1ee329e2b230c7624031759ba70b5e56ef28c637e8465ea7248ae0a7826e88a684d71d6163cffdcb48f8611da274dd9e5d2ba7d853ba19dc4f872d0023a0de8e1fedacb978b51dfbcaa8e8d10f181c315d6374877d3e0956c8790395ed9ba16202e023b4c26f4e6f65351ed35d55e7b522e53cee9d4d61f5bd5fb4b4655371f5bd52bf3a3aa5b8fadeaaf5ba2aadb8fadea035646557792d66dda43138ffa329aba3913ef2132f1c3474ebcb7295c0f9d79a86a34f1beeae663ab4613efab6e3db66a34f1beeaf663ab4613efabee246c051abdf74313cf76eae189f71099bdd12327de5b1dae87ce3c54359a785f75f3b155a389f755b71e5b359a785f75fbb155a389f7555d5cc10de2a57f60a3cba5d1c9a4d987291a5f6f32be2130f14d9d4adcdcbbf1870f21369f2eacebad4bdfc2b1af125fac54cc640c2af929739f35ec32e3729f70e9ea27ab6ae06aa248cb56960d6eefca82b7a5da7b3b5e69c101e594655cd5c54153c831fa7c734790ebbb717d1e08c1a5d66dab827cd52d78c31919bdae3f5ec569e021389dea82dfb68cb3b5b0ff6a83c1d6a59dc0c17d1e5c190acc818bcd7d1b8c7981466951f7646230070c469c6d30ac8f79bde97461eb848bf67d060c809d876e1dbf6b7ab2323c305bbdc9d0994e25cc4e560dd7dd0a76a02e433b3e056676b26a30fe2271960232ceb953606627ab066347c0dae2531bd5b0af9a1e363ad499c9424be9276b7eada9c99282b9d5bdfcd9ec64d570ddad51c764e5d393953f9b9dac1a8cbce23a29209f9eac5c07d929caaac15804fb7ab262256a38324f4f1afab919700cd74fdafc5a5393564c4f5ad13169355cf99d758eb6989eb4a263d26a30f25b9b03668ac214776a7ad26a3076e06f36cb4155383d5365c74ca15df13335bfd6d44c95d3335576cc540d57fe609d432ca767aaec98a91a8cfcc9e680999aa9b263a66a30a6d3a839bc69a19a90c8c8447778984a0fc77b8b5b508b292d64db61c700fc417a2a3d9c974d335213b700d8be2e06e04fa653e9e1006aaa941a40bc3a6c9f1203f287bea9f470b6739e010dc93875435c3f9ca35037287e74387749eda7c3a15337d4ded2265fe3a971c7f3767e57c7ed588bafca10ffba0447470cc731ad766167d7dde9107d159683652e07977c9861545eda7998b5631571d820ec1646e5b83f878ae4a1d11a0c0ac2c5eaa885c5f67030ac4c4f0225a91e6e869888124f769025a11a59560df7d884a085290e11c49cc5a9c60e61560babd2a2181092c702f1c81dcd8e5daa96e4e56084931a26f0c4a72d7083b11393552bb0d9c6703cc7a0119371570d2a5135dc22c993e57c918e46c9d08ebf1080d593cf6159128f7838f0c1786d47af7aa8068873c89c619d5fa015b17ae0dbea11502ca38b251e1df56c92a77af8a814f8f9a61884e2e3e42645719d55af10ac2181c8703a0893a93cd563b6ca4c67f484f97607d794ed8455cbe4b0837527f6cf7e74caa25692a625318571ab24221a73a74e6a1b67b5f034196070ab108578acdba4284fd5c00d86a20cbb243e558efde59a7673568b96688e22cd542a8f5a78645574b3623ad014e1c2a96a9e4c8a914cf68b019e9d49dd47472640c3693ed33413d02a13ba7d90665a072ff891e45865fbf8c516c099c6088f9cd0393a0a4cf2550bc6a12e96798ac706e6f9384e60fbec06461eb5f076c79f517861f6213dd5820eac163e7319e9106be28338af2b8f5ac35199cacd251de2f242444dd5f214829d386b0367d53ac0f2bab2089ec172223e2fc312290ca467c059c05a829cb03cc743839a813a944725960336f424a71026d63628b03d69606d8b4b28b6d11040200de55109626325e1340e8a15b84bb53c6554981c139b00ba2230819f0ae5e1b6c314a5f99089a541569aa64201983515f41cc3713c785070860e2a8f5a2c669c7af005c5b7045f12ad684565b65a187c8f2c7a35230e6d196564e0a41401a05da280d48799a70b0633c08b0e7a0a11a5d79585ebb5f80cd442303f2281e756c7b38e213eb1390b0ec55c1e0857b19de5af8d9fea302772194448884ceb9ea70ac20308fb04f3825385ee1955b07a15800ddd575e0d217975cf13054f3fc1824643792407b2551e87235cb4700fc2d30cce435f55c9d3c410cf8214fa2ae2411951887932a574115b7018922a79a2c0f7adcc09d49dc08f02d12a6fd0874de05c4580093c1df1af50a5dc1305c15c473819d27173d6334a57dea03f2c93045e9db0be1554c02a799a809833858e8634eb39cf8d26e0ad2c463c2a716c21b4b4c82ff724c190586da06a08fff1b3a73c146a90096c0468c4338043a992a308662627f4acdc4346f22574dd338ac0cf5ca11aa1f68a492fc5ab734711e8d389a30e6ec59703c92acf2ce5d77247035035c3b2688ff87204d04603233035c017852e118ec3a447ee4880f5c6fa1ea5048a4490854a460220039741c8902011c29afae3486034300dff8040f4653d70a300d8aac81d5985e8801254c751c0085fbe02f4ca653d0914aa3c666b802717ce40f801c19b0bb192dc51c088f5480fe11772a70bbd330a80b73093503505345f542a1c059098a7ac63f9181581409507d9b04ca0428800637d7aaa4a8e02100338d1c3a811fb4960abcaa3126e98f88e20ede928a4a54a8e02449f049e85bf234ac344288fa5c0a4e1014be732c4532664169e02602c78490d87d0405dc7080017159312921720c47ae7092095f71a7e0ad0743d79b890d01013ce400a081b060089da44788280c8e84541a0f566f60ac7147009829141a7ec45325699fae729221dd2c38aed0d13594f9f51042216e6089b61e1e5f8f25a2d4f1219021801c3ffa2f9339ac0598fad041448f0e48280f956cb1385d82d0206761d4da011050e15048ea1061203fe6a5cb5f05441cc413a5071c98463aca70ae589ef23df609c19582cc55b1957e9c9020e0de7c78509f9e82b294b1226d72e07110ea6206921abf46401990c113159c5120a6b4a79d4c2eb8e096112d906a654562d4f17390ee788185c9de11ea12da30b8206c0e6e4502c4f5156846a79c2c0058bcb2458247ba850c908031161448d7b5fc626c9f68cf8a24ac2800db82a9eed625c75078d32345470cfa6859502a3b20e7aca60b5e31526d958361d34ca10bd12d280bd119b399181d0557ad280601020b0104834f4d0288340b12c1c3584040c4babf4a48154406ab2c008a51156bef2b43d1ab0e4f15966a1c30190bb6accd306c40632a01b368761ed2b8f6aec61f0b4c52127d322236e8caa79e280c4b4c611d89069e8a411075488acab90d7b65d1e269afcca5307bc090e28bf5d7686be9af2680d42e4310badf470d9a77a9e40d8b54ad420f0801aea1981c0e9596278e423f36020387ea99aa710e40d7514e4940823a19aa31036ffec66d902b0f762875289862b4f22ec2f919708447985856a8e46d40fc62e3f69f2618f425ce5a90416ca4c336245300df51c95d00e6b102e205a60810ead9b9e4ed8d811ec85edcd00d913ea393a4180b2ddb1cda1ed551389fbca130a7b5e0b3c8c5f54d34f4729ecf673ed3a08d7cd2f761156cf930af406cf4c6166c46b08ed3952d1916b0402903d38ebb261b17baaca134b05f301ab10c4b0e9a823164db336fb04ecb02811d0bd7aeac905972d0e32a096735568d0518bed615857a0086ea2eda738f2d0d30b1b6c08835e22d602512bafc2d3100ea4b75ac44f0a0f746de8e90504204c80a67f7d83ca232cb31e134198200506f581606de809469b09e4137b6ba45ea8471eeebf304fb8404a6309ecdca3696de84906890bf7d73e8efaa1227909a2839b6b6d77f92770fab5a1a7187677f0c2214b90dd61a846deb08f1cc43111446929e5ea8b3038f414c30687014037089640d8cacb89853420362f8b952b55dbc558354f30b044c435a754964bc0c3903c859a8534e1f5ac2fce2926fdaca2a7181e8721360efc9bdd51dd4ff2181ec180255d58d8ac3fe5593d4f30c8213d50032dc18ec3f8c8037fdab1e1caccff59f9ea8c56e0d0d30b4eef23492c966ed351f2320c2032316a589af63a76a656c591118c8258416970048eb269206de51149862e707ae088467b76a6b67a4630d41311212cd8f107dcae8fc863ef87c8672721d6c47646aef8d6d391510c15a920d1c5f0ebf6c82afa101fd34515582f9da19a18e1c8d30bc71c489bdd8636517e6294072354294f1e9da5c8733bd29163116cffd6fd4f5575ebdf12f949496e3b78e5ebf3cae9f5e7abfab2a34e59ed390dcf23eca0d62eafefaf78d8442fb2603114ac88cc1488aecba14677d9c76664d333f3237b866a55be3de899ff6b6c9e988e9fcce9d119216d33e8daf2671b9259b8bde72592b35e565faccfdad8a000946e6b178a8e8c94d0d3ed42aba67d0c6a304a86ebc0b6f981d320ee0942b064a2fede747d548a5df583a691a836e1e68ada753099d03a57865db54936dd9c8bcfdaba01b0711d01f5a7c651d58cca345e17bab2a33cd3d6597e9e7192b35169ab01c143f38ae9ab2759b0ebf72658a4b8a184b105bf91da25cc5e503dae209ea56fa3424e09393d225e535086997fb451b8e1fc77a1bf0084b25db348b2cda25984c448dc9c81f08079d4960c3e22abb599fa0f584b1d7698cdd8f00e3b4c4c7c06bc600a653ec3f0d0c2b1cf989e426f7865363b8d393b64b86de6257e1925e1ed576f281141f6264ebb36fae6ad232da39919a06c370e9c1e9c7800530b690602aaf12e084163fea28d039cd1354111153c60c175d48103b3e03aeac081cf98c581cf98c581cf98c58165ecea4a3e0466d7fc493b1aafa6626635798bae40e3fbde62eb81d564565abbd2a2b688c79b6feddaab7f6d4c4abddb9a47ca76e181645b4d7b0623668933101e30477b61106ad3a71733f51fb04e3b72f60d11a17a23b423016e8dbbceb04176d5303c74654c4fa107b52f326a6ce8f7b5946244563388f406560d225dc20388b46868fbce7629ea9e374d7b3dbb245fcf2c88072ceb0ea697241111a648e10153bb37ed25f966a6fe039677ef3a96a459debdeb58923e637649fa8cd925e93366972419eca1a210c0b7f5366a7793d529839160a767711eb66faeef3f91e1423237d18049b2500f2fcf2f2dfa82c57888968685797877657916e6e187f0766a1cf0d8623e1cba6753e3748bfeb0c1d39718dcc87ed0024004a3400bc78c213be9168939bccf79e1bbe2de910b0fc551ca222e1393e294e7048f273cee3661c37779792d081672b99d77e79f8b25f78da6c3e78ecfb0bbe98546decee4f01ca07ffdd58230fb5af6b82690646dd2e235f5a6c1cc5dc31221d5588dbce21b6b22eacbcc248eaf5c9b87d43ec45bd8ef2013f6d3ef9f6da53e38c8002783d729f186cd857d2b0dbe0d16e6e5d5d1e2cbd76c2017e3e2447878b682bff39cccef754d6eae0c9baf7f78d5aab99cadccab35af8ade17985767395bc2eb9177d1bf9d576269e9db37a93c2317dd9e1c4f6fefbad11ede6e341b33c36b674e0d2fce6c0d2fcec0e33a9a9138a73dbc38872a1dc36b9760786f35bc2537ba19bc1e7a577c8af465c0cab3677e47bd6eb322a709acd68c605500fa30d29a6b11642ef133ce3472a573af14f06bf779fb1daa1732927d31fd7e978fb142dc1d79c46b2feb8214d0c516b5caffca835efb711af43b817ef715d0ad274a9a8efcbcf03d32fcdb364d37f6bf2eeeb84cebeaf005ed3efd8dc36d5a0af10eda63de499f46211466821c180aa7dc996650c23cbe4a89f541c6b51d485f19c2e51863d12540b67763d30c472274ef092ee0fcb334c7b9edcb8457bf011bfe4efe9a301aea5347280d60baa75a830523b1f47d6fb582a607696453475008ec311cac6c96234f61c73415d11d8dcdbeb1daaf1257432e8d75c7374f5a742bb27571e005c987f368537f54be458c1defbbd8701442ded40a137b2e1cbd83f3c2ea9ddeebcd5b84927fbb112f25e290d883b4fea574e85541e7ffcada7ac2f5e2fc9667a49b975ce5e5e5e3b4f6781f777ccba18848296219045ae21d5c7b46f7f7ee3ddef0803a28a3276fd4131e57d0fb08adb8f96fe38c481e5af2a3da03ba4c0d7f8ba4d4a6b49e39ea2baa4513e8b6b60c6c5639466892931972328be5644610782727651b69213eda82242e3e2348da99538224ce6c099238a32d48e29cb6208973ba0549bb84e46416cbc939c3db8d66636678edcca9e1c599ade1c519ede1c539ede1c539ddc36b97909cd4f0829c9cc6eba18ff011c9c9a0aeb1599991933e6ee25c63d0ff023919c2b6e81506a3fd16b57e95953d2427d3166b6a185f90932da41b5f355ee55e7f3039d9dda7bf454e2a744ded91e31ed96ced0d58a13b594b4efa3e38e762cada0baf8f9193594b4e1ac29193e5ff637232a0e8917292e2929356ebabc4d5904bb79cf45bca5735a407e4649b18e7ca49c0fd95924e72f2afaf3d4f4e4ec63cfd03d9787979db4b25aeabdf2835d5af4ea919674452d392919abfb575c950bb49609d048278d568b6d8e145a9b6d8154ba751934626b90aa863814a2dce6300da30274cde254a7344691e8bd29cd73b9c2895e57c97288d8acfc89a18961ed66a1f39a39a2d59d3ae159fc9e29cb6ac8973ba654dbb8444691e8bd239c3db8d3a3933bc76e6d4f0e2ccd6f0e28c29511a35d61e5ebb4ee79133aa0b5444a9861744e9345e0f7d149f48947ac5f5bacdca8c28f5016fe7ba08fc15a2942073ab4ff6e79f0b91de46d3cf3ba9f5abdcee2151da7eecb9e94810a5adb96c049c1ef05df864a2b4bb4f5f13a54d2bdd1c98e1362db9d7755ba29415ba93b744a9ef43234a85c2c788d2bc254a0de1f0c4ea21514ad4983d14e8ffb71c39038a028f0cb70f36cb35e724d5a84c6f2549945aadaf12d723106947ce1ad203a2b44d8c734529e0daa2344893aaf7627cf3f1fe6a72b5f2f25acfe44d86bf4c7a0a821cfc0cf502f11f9370389d717ce83ea4feef6c2f12d73a894ae960c7557b91ef370a67f57b46384f8144b0be8dcb45b25ac9735b94409ebe5f78d578e6b704b2f34cd1abcfcd4d4bed7ed4085e44e26bbb38e315e66e015b34f27846026db532a724509cd9924071465b02c5396d0914e7cc11b0adbe48c016df1e16918409b7814ab3c02d2da5a60fe13dd7b5aa5bc2c0225d38cfb0ca15738189345dbc349e71ba97270183ed8af225aa2ba2280a1595ee0e524265b02f8112f63c9c86ff6a800ff1df79fabc52ccb5fc4730d7ab6bf609f3f47661aec26cec77523ba98e89521c26aad7cb8c57f1cc64639213f88ff3f3ea643af269fb0759ec984dcc6d13364877dd3c437a37c17dfc963739efaf50b97d9c9cfb8ba3db9e2c97fabd70514644a5ab938bfb53d47f56e89e6a37773cf3c90ba65c26119909a52931d9cd4e498ad30bc207a195d561647cf5a57732be9df47b165a9d00491f7457c7034177f5a3abbdd3f3b3b3c90dcf79a2013c3bff704f68240febfa762228a68df5ea3dd7940908147dff2eeb168b0b45e5c9c559bfb766f612347ac5355acf077112641f34594f9d7efe787e3121a4d3a5415766d41b595b3985e6e4b4df3bf4f77eb485baf34cbda91fe1142fed7153c7a82ecf4d5b4a58a4ab6b89244dd9f9a926b86fdeefd7577737e7eea1d5dbfa32333c2c6bf79961b64f6586939d640ab1a471fbd757f5c4abdd7536e58c02674bd92568eb65d7b84c58e48267cee5d173a8bacfab4a1e5cc23211bb3ccc20e5ec628fa4ea49196c35f1f190331c468b5cb6525aafb4c8c874207f05b985f0de81ece9742a8c9ef5941f7655e82d4c8c6031a0c40655c6cd5282f2de1f969878fa61ed2fef2e6c04a50d5d29faf8eae86d33f915604ded014b8465cdc3623a1356154fae9875b76c3acd0d4427427a8c352ea6a7982d62256af6ef72265e49f5d6a3dc21f01ec3ae748009a5f5590b3b8f40f3cd6460b64b0428fce9e4164297c50578a210e3fd21ae18fc477f55b26f26c398a3638e9fe3fc0650b98970eb1d3f18a807c5e9af8c8589b69060bd8c293450494ef23e9e38f807e8510cdc455226c81e16ece327c07b5918e56308ab1845582fca5f077e12bf7b2717d98ac798301397253ede9d7aa36c83549e5893d72226e59861624e8d4d2da05d0656d92462652f5f069cdbfc5cc031e2f7dbe43d5b8de451801312338659e748f8533258c52511cb67922102ccb3f5cc5bd9e779182cba4129ee5918e46a3eb8d4df3aff30b9b2fd5bbd0a0ed60e8f760f6d53074dbab5a052bf8c2fb871a8e396f5a6df4ab6d5b0d13c33d6b1606c29bc6eedb8e20b7cb30db09532865b35ab846e98a5c0c6fde5bd6e187e992c1b23b1f57876717dadd7d4b57864f4c91f8c8753bde905bd610a8cfd2983651eb4700afc80f01ce2950df3e180d0991fd51cf2062ca6bde6d58869714e79dd79f27e88dc85f0cbc2aebb72a05850ba9a945b841c1af1a45020b26066adb5062eb4c47856a5c23c58ce8d983f63feedfb41166f7ce0f0a144fcff70b68534b4cce806be2d999c4de52e897937dd209d5589cb0326ddb82fe18021272591b334bfae1b7a4014137a88ded9d24a97831db9d6a33da68587275e8fb81dd0a4ef0559058b125bf6010ea572c381a2e906e9c908df323ac15a6574f85ad00b9259285864e3978b3d37c6f8329db75e90e57b813f24b6c9ac436f0aac1d2c43d0ce54ac8979c4630223626851a6d28615f2e8879e06a67f383260bb0d97d3225637b097976932944b0f351ba4eb7d143900619e8f1f2256fcbe1f64b97ee00284531406e0c1a343eb9eb169b9f36a12b6d3f252c07b0cd7077947593fc40a0a9c0b01696e99f03e31139279534d2e5b7279c0f509fb70ba41326ff6c9f94673c4cac294db77832ceb060b13c711282ab8ed8945303471067b2908ae4e27789a8ab7dfc4a0189ef84305e781218aff6272ee7a4132bd10afa01d9cecf0d483c8f49aa656366e6534224f35fe0248146a5950a86ce1f15986b1d526fb34412fe00a09af055519b884b831f316d6b420c447702c822f832f79e260522e3940728101badc0401280767f3dbd1fb91a9bc3231b82f701cc21703aaf293419e9b8c29736f78cf73b7b5a8194f6367c7e680ed0b5b96f34b027cb958608c277a185e9127bd62d5a43edb000966bdc4648e8a761fe20fc38bb112e4ad34416f9f0cd16b3de301007b2be19f9b6038fffc0de1bb924441bc4033f1357e5ed83fffd5ed687814fd9a98396effc3e6ec6e7c7c81a989ed46cd93eb2b8d8ed428734bdcdbb9add2315ad58b008f6eb5d2ac6c72491b3633edc960920f6e38e15e8daf4e26f53cefde4da45732cefe5e4cdd73cf854da2011db339ec69a774777ef745a5e0740be351767202f3591997e36c05678c6a65747a325e610d1f9fe6c7c3ec18df0b661e76b4b0f5eb27cd520c42c9d9597a8aa7c778a51a8eab95bc1a1faf8c715f5d4907a7d5184f9d7c8cf79790a701f97ea8797d9fdd5cffcfc955fff4580558e40bce8ecbcebb60fd8f569155b770b8b3b6020f573d7de21b524db2ec7432614b548cd3093d3d1b156738878c8ecb635cdacaea2c2f4fe02de9e9a42acef2b31363e9e9198bfc2c53739ae0b5fbbb8f2663b472177cc0536542dc0b47e7ec5a17df1d6d6807a745b5d084413d1ae4ab59b59a17ffa2d2dae6ef4f6e6fc71f6cc6654bbe80b9daa568fdee23e2ee66f2693266f3eb5e26b2fc63e74b80c83c3ffb22127783556cc885c3ebb33ba2910ad8ba257c3c39fff4859051559fbbf9abfb4b3e58c4fd72b977fd6972f5e9cbaf3cb1d887f32cf73e2160cf6f573c74bc0cf1bae87dfac230af54844793977bb7062d418609dced7f5c8c2f4e3e4e2e0593c48146a4908d1ee1b644ac274a8be6c86c1e59c637e7bf5ab6101ae2c81a0c215442dfbd4cba2ea3c8858a53d0e75bf60690f6f515615a4dcaf7c4494cbe7144197fb8be625faff768491adadd0a72df7e6b6b727529fdd4b19ef974810423e2307bee0cd2add25379c594a393e1f06c8c2372729654e3093b3b365fa7c9b03c3d3d6687574d704522e1f47474724aa40028e6d84d8008627fcc51ecd8168bec4f19fce4e2d49a15351c8648b9367aa5f8c9598ee2e50642c98d50ccde97a05e836cdc43b376fe413687eb967acb5906fd9aa0cb0c389e38fbae0257e40858f62e977b59dafbf4eb72efe2cbf5dd722fd72c25033bd11c1f3fddd41e8bdd4b881a26cc45b3249beb8532cd4f38674c8e4fd81d4f266c7d277c4c380ab0f12d93c9e9783899a44cd260422c04b994297241792cc7b5e26c3cb29e8a01b4e6c102943d3c0fa29566c5ac2ba2050765f8593d4a032f8a79ce0972359e2d25da6cf5efae2f2f7ebe3a2d8f1533f6840009c54935184ff213c4d7383f3d294e1065c7e313642b2ee5c3e46c548e4f93d1b8acc667c772fd1e1e5763e3310a4ab110c4d26a6c3f62f12ab0ac3abf9d78ec08d311592b3485276b9efa71274aad336124657b97a0475ceed911d29d0f0c553a839061a3342d41c3e014b60256338234c7f9191bfa314140882a806c3e9e102e83f011d96494c256cff0cd3a1e9d14a7e0645c9e4df2b3f464747a56e6c7861d85b28869d8be6f6138b2bdbabdbebf3999fceb3d36b9be1f8a61d146a6a53c884c45b1f0583ab9fe657c736e3209bab60cd75e1f26f5f31547b9937c787a363c1e0cc6a7299bb8c1e478c410ce4ef3b3d362304ed3d3f1e9c9e418ef7056e5203d2ef2534ee8c7e5c9f1787c664b4f912c1a4ccda8a199500b76115c0c1cce14c922c6997d3b5654e3ac18847998123899bee5007d22ffca7232a08fc7c92839a98e1108e9e46c407f0793f119b81a5727434466a2603bc353fa8eab7179c601418856908b163e8ce890aa68ddefcec7172ce6c9d587bb8fbd0c8281395c8e59c38e461406630a378f62380a5cb1e0848166c63ed14f1d9f5fb009f8a3b15085a988e7c6bee1278ad5ba1ca26ccb675a2662317f57a88a98abd8f7242d8e6122b8869e8cce384aeba47a329c54e3d3c1697676363e66619e0d612b309ae30c4ecdc6fbf4343d391b4d2064b71815eaa23d584bf90a212286d911ed48a6dc7ca9b743ef5ddc6c0d5c63747b0b3bccb644bb9d5deb9d801d551bd6e41f2b849d9e582c48d1a019b31f5ddf21a42e43fc6e67d46e516e5d5ad0c9691ea963a6ed4763de521483a7370d16c4f3b519d3fe5c397376193acc0609430d1d54171e812659b88608bd71706dd9bb86742919ea30c59afca67322119d78a59e52cebcce29cf23489dd367cd45bba35ffe7cd5147820eca5ac8f425f5b6388d2e331c88668e160f3edc25fa08af3ab4ff777b7220aaf7ed670a63ba7513af73d1b65d3b34697d914d1b93d0270797fd6e44d8d3c2801ffd5158ace2bb2f58d80f81970eb0b70514999bd3eaea4de949a2e19290763988f2eb9277edbcc87f533d20bc6301f5d52971ed3302385600cf3d125f7c4a5a7fa59344ac618e6a34b9acfeb14ccb21ba658f9a34aca6f76ba64d50df3eb253dbdca6c2b82c77dc2444a339f2b53ac28f7a6e5b1e3cbbc6e97e15d443b78b8e560c7b45acaba95dc803783a026b76bb1e82ebc3126ea4ff7af9ddbddbf7699a9fed96ef0eee6fee48edb8c60ab34d3cfee525dfd951aaae96f0db0bdc8bbcb7c65b16b4b57cf530dd416138f1a4b02c404fa9b4aefd971723e7071f018f86f2bbe67e7cff9d075946e4197a47d74715e90ff6a713d52df82fe9b8af318fa57a14bb3d182fe9b8a3b47def943d5b9a205bd45c6333430559c67aabfda77bd83dd82fe70f1c030ba4b4e2fccee52dd0bb4bbecd442158774b7b633ab33caea5c92517e7b1d4619538bcf0f56972fa1d570bc63e6c25444b9d3e38fb2ba071d15f023f58fca7c63ea2bf73c0d6dd5a9aae0dfa26163f2bf004ae9e971
3643d71cb5a8adc733139cefe80d3ae3091882c886d05bd7f64968450b4ecafe	0	\\x8310df4f6f44113fb1e316fa7e44113f0000000000000040b1e316fa7e44113fdfb64ea48e44113f0000000000000000dfb64ea48e44113f0e8a864e9e44113f00000000000000000e8a864e9e44113f3c5dbef8ad44113f00000000000000003c5dbef8ad44113f6a30f6a2bd44113f00000000000000006a30f6a2bd44113f98032e4dcd44113f000000000000104098032e4dcd44113fc6d665f7dc44113f000000000000f03fc6d665f7dc44113ff5a99da1ec44113f0000000000000840f5a99da1ec44113f237dd54bfc44113f0000000000002040237dd54bfc44113f51500df60b45113f000000000000104051500df60b45113f7f2345a01b45113f00000000000020407f2345a01b45113fadf67c4a2b45113f0000000000000840adf67c4a2b45113fdcc9b4f43a45113f0000000000002040dcc9b4f43a45113f0a9dec9e4a45113f00000000000010400a9dec9e4a45113f387024495a45113f0000000000002040387024495a45113f66435cf36945113f000000000000084066435cf36945113f9416949d7945113f00000000000026409416949d7945113fc3e9cb478945113f0000000000002440c3e9cb478945113ff1bc03f29845113f0000000000001440f1bc03f29845113f1f903b9ca845113f00000000000028401f903b9ca845113f4d637346b845113f00000000000026404d637346b845113f7b36abf0c745113f0000000000002e407b36abf0c745113faa09e39ad745113f0000000000003040aa09e39ad745113fd8dc1a45e745113f0000000000003340d8dc1a45e745113f06b052eff645113f000000000000374006b052eff645113f34838a990646113f000000000000344034838a990646113f6256c2431646113f00000000000036406256c2431646113f9129faed2546113f0000000000002c409129faed2546113fbffc31983546113f0000000000003240bffc31983546113fedcf69424546113f0000000000003d40edcf69424546113f1ba3a1ec5446113f0000000000003d401ba3a1ec5446113f4976d9966446113f0000000000003f404976d9966446113f784911417446113f0000000000003940784911417446113fa61c49eb8346113f0000000000003f40a61c49eb8346113fd4ef80959346113f0000000000003e40d4ef80959346113f02c3b83fa346113f0000000000003d4002c3b83fa346113f3096f0e9b246113f00000000008043403096f0e9b246113f5f692894c246113f0000000000003f405f692894c246113f8d3c603ed246113f00000000000030408d3c603ed246113fbb0f98e8e146113f0000000000003e40bb0f98e8e146113fe9e2cf92f146113f0000000000003840e9e2cf92f146113f17b6073d0147113f000000000000374017b6073d0147113f46893fe71047113f0000000000003a4046893fe71047113f745c77912047113f0000000000804340745c77912047113fa22faf3b3047113f0000000000804140a22faf3b3047113fd002e7e53f47113f0000000000003940d002e7e53f47113ffed51e904f47113f0000000000003940fed51e904f47113f2da9563a5f47113f00000000000037402da9563a5f47113f5b7c8ee46e47113f00000000000034405b7c8ee46e47113f894fc68e7e47113f0000000000003040894fc68e7e47113fb722fe388e47113f0000000000003440b722fe388e47113fe5f535e39d47113f0000000000002440e5f535e39d47113f14c96d8dad47113f000000000000304014c96d8dad47113f429ca537bd47113f0000000000003240429ca537bd47113f706fdde1cc47113f0000000000003440706fdde1cc47113f9e42158cdc47113f00000000000033409e42158cdc47113fcc154d36ec47113f0000000000001c40cc154d36ec47113ffbe884e0fb47113f0000000000002440fbe884e0fb47113f29bcbc8a0b48113f000000000000204029bcbc8a0b48113f578ff4341b48113f0000000000001840578ff4341b48113f85622cdf2a48113f000000000000f03f85622cdf2a48113fb33564893a48113f0000000000001440b33564893a48113fe2089c334a48113f0000000000001840e2089c334a48113f10dcd3dd5948113f000000000000144010dcd3dd5948113f3eaf0b886948113f00000000000000003eaf0b886948113f6c8243327948113f00000000000008406c8243327948113f9a557bdc8848113f00000000000008409a557bdc8848113fc928b3869848113f0000000000000040c928b3869848113ff7fbea30a848113f000000000000f03ff7fbea30a848113f25cf22dbb748113f000000000000104025cf22dbb748113f53a25a85c748113f000000000000004053a25a85c748113f8175922fd748113f00000000000010408175922fd748113fb048cad9e648113f0000000000000000b048cad9e648113fde1b0284f648113f0000000000000000de1b0284f648113f0cef392e0649113f00000000000000000cef392e0649113f3ac271d81549113f00000000000000003ac271d81549113f6895a9822549113f00000000000000006895a9822549113f9768e12c3549113f00000000000000009768e12c3549113fc53b19d74449113f000000000000f03fc53b19d74449113ff30e51815449113f000000000000f03f
365ab205f4d5940016e2ca2b55963b312b48f1c40e936e34c0fe3ecca82f85a5	0	\\x8ffe40ca27392f400000000000000000783e63243570b63d48a9bb924a35344000000000000000009a346e13f68ea63df4e4c272a13534400000000000000000d4991f2e678fa63d8150a3e081ce34400000000000000000358ae48e2d4ba43d5b8f02c5993f3440000000000000000077526cd4e8b5a63d4f146bc3843434400000000000000000a7eb2d1e0f8fa63d829d853552dc344000000000000000001111f8ff115da43d
399fe6efc3e9228053c782bc487cfb8786784579dd32e75ddb13bf5be750e24c	0	\\xc72f3c2ba5932940d588f22ab2871540bd15563ec32b064087be075d5f7319406c2d216a46712c4068eb568c7c34f9bf8c132c8d869f1f40
3a104d6d088bfa63c019881ef2a0b58041561f8125c802ab6a8d5cb6e14f2212	0	\\x00000000000049400000000000000000b919ef07a376db3d00000000000049400000000000000000d1634721822fbf3d00000000000049400000000000000000fe1915128334bf3d00000000000049400000000000000000b3f4d5c94e96b83d000000000000494000000000000000002a7645d89850bf3d000000000000494000000000000000003d7e2c8cac2ebf3d000000000000494000000000000000000f35b0fe0ba0b83d
3c767e6062930333113ba0d2d4eb4b99f316f2e897107e207f6d32b0c728f02b	0	\\x04b1acaffa8539400000000000000000f81b9eed94a69c3d00000000000000000000000000000000000000000000000004b1acaffa8529400000000000000000f81b9eed94a69c3d
3d637c5bc87492729179fa9baa2a7fab3864543697764ee9d515935e88770ca3	0	\\x0f72617319ec733e2a7ba9c3f73b47be2a7ba9c3f73b47be9ab8989b1a5448be593473b81a6247be2a7ba9c3f73b47bed07162903d7a48be34188b95fac31f3b6d243778004cc5ba3c52108888a855be2a7ba9c3f73b47bed3148fb8de4e583ecb9800ef744f3cbe7c2d364284d5fbbdf8f20d4a09bdf13d8dbc307885f0eb3d6e51be6640d432be5895e4dbd2742e3e474d8e2b76e522befe80b373aad8123e2a7ba9c3f73b47becb9800ef744f3cbed3148fb8de4e583ed2d6a197f0bc32be616aa1948b06e93d2fcb086403bceb3ddd9f2caa7cf6f7bd5295e4dbd2742e3e4e4d8e2b76e5223ede80b373aad8123e9ab8989b1a5448be7c2d364284d5fbbdd2d6a197f0bc32be716d6f6c2fd9543e9148cd8704fa32bea0a337db1a8af6bd88dd82954304083e7f840d1476fac8bd2fac6d4505fa283eef9db736b4ca263e593473b81a6247bef8f20d4a09bdf13d616aa1948b06e93d9148cd8704fa32becc13f3602f64583e8ce8ef0b3b663cbe368f145b0717f3bd495f9403e9102ebefdd5b933c069223e278439a45057133e2a7ba9c3f73b47be8dbc307885f0eb3d2fcb086403bceb3da0a337db1a8af6bd8ce8ef0b3b663cbed3148fb8de4e583e7051be6640d432be5c95e4dbd2742ebe4a4d8e2b76e522be0181b373aad8123ed07162903d7a48be6e51be6640d432bedd9f2caa7cf6f7bd88dd82954304083e368f145b0717f3bd7051be6640d432bed3f04b049edb543e40056bba4958e5bad834994d4f7e28be939ffa4e070a273e34188b95fac31f3b5895e4dbd2742e3e5295e4dbd2742e3e7f840d1476fac8bd495f9403e9102ebe5c95e4dbd2742ebe40056bba4958e5babc663b72de2d423e9b149e19b4b2f4bad3d54265e940e73a6d243778004cc5ba474d8e2b76e522be4e4d8e2b76e5223e2fac6d4505fa283efdd5b933c069223e4a4d8e2b76e522bed834994d4f7e28be9b149e19b4b2f4bae5c7ea36b41d443edcc641a82068f63a3c52108888a855befe80b373aad8123ede80b373aad8123eef9db736b4ca263e278439a45057133e0181b373aad8123e939ffa4e070a273ed3d54265e940e73adcc641a82068f63a0629586c80e14f3e
446308bdbbc0a4b4bd66ffe604d1095de4f1b85d6f9d5adee5a7e67397639432	0	\\xe891a0ca850b2940000000000000000018bc8ab8b621a93d39a211312f703640000000000000000019bc8ab8b621a93d39a211312f703640000000000000000019bc8ab8b621a93d06369d1130793840000000000000000019bc8ab8b621a93d91fab9fb0b673640000000000000000019bc8ab8b621a93d39a211312f703640000000000000000019bc8ab8b621a93d1b2a25b0587d3840000000000000000019bc8ab8b621a93d
45200025f1eb7cf7914ea9565b0fedd0235a7ba75c1f773c7feebd26a35eff18	0	\\x000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000d9e7368e1c1f514000000000000000000166cf4409d4c53d000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
46bb0cac8ab7801ded4692e6f461bcdb613c6eb40e43866542d0c4484ff7552d	0	\\xe36d3f5950e1004100000000000000009fad1dfd5f40573fd83e795e32900e4100000000000000009fad1dfd5f40573fd83e795e32900e4100000000000000009fad1dfd5f40573f15de14753e80104100000000000000009fad1dfd5f40573fbed6aabfd4820e4100000000000000009fad1dfd5f40573fd83e795e32900e4100000000000000009fad1dfd5f40573f9a5e8728487f104100000000000000009fad1dfd5f40573f
4739b8c4d7f670c618e3ecefcd10d53d38dd1e79bdc1a59f6aaffc9cc08ea3f1	0	\\x7503185fbb7b813b455bda7a5e197fbe345bda7a5e197fbe28e910a93d7a313e9a4c49a0ba017e3e3b5bda7a5e197f3ec3718bb665bc593b
5d481bb8e02b18c318945e82abda619a97676c7e81f80dd7cd126ccd20068e0d	0	\\x2d431cebe2361a3f
613984088ea99f1c7417bca8f755c7df0eefb8b356b438720fe1f1f4ed0e48db	0	\\x0000000000000000000000000000000000000000000000000700070007000700070007000700070000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000007000700070007000700070007000700000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000700070007000700070007000700070007000700000000000000000000000000000000000000000000000000000000000000000000000000000000000000000007000700070007000700070007000700070007000000000000000000000000000000000000000000000000000000000000000000000000000000000000000700070007000700070007000700070007000700070007000000000000000000000000000000000000000000000000000000000006000600060006000600060007000700070007000700070007000700070007000700070002000200020002000200020000000000000000000000000000000600060006000600060006000600060007000700070007000700070007000700070007000200020002000200020002000200020000000000000000000000060006000600060006000600060006000600070007000700070007000700070007000700070002000200020002000200020002000200020000000000000000000600060006000600060006000600060006000600070007000700070007000700070007000200020002000200020002000200020002000200000000000000060006000600060006000600060006000600060006000700070007000700070007000700070002000200020002000200020002000200020002000200000000000600060006000600060006000600060006000600060006000700070007000700070007000200020002000200020002000200020002000200020002000000000006000600060006000600060006000600060006000600010001000100010001000100010001000200020002000200020002000200020002000200020000000000000006000600060006000600060006000600060006000100010001000100010001000100010002000200020002000200020002000200020002000000000000000000060006000600060006000600060006000600010001000100010001000100010001000100010002000200020002000200020002000200020000000000000000000000060006000600060006000600060006000100010001000100010001000100010001000100020002000200020002000200020002000000000000000000000000000600060006000600060006000600010001000100010001000100010001000100010001000100020002000200020002000200020000000000000000000000000005000500050005000500050005000100010001000100010001000100010001000100010001000300030003000300030003000300000000000000000000000000050005000500050005000500050005000100010001000100010001000100010001000100030003000300030003000300030003000000000000000000000005000500050005000500050005000500050001000100010001000100010001000100010001000300030003000300030003000300030003000000000000000000050005000500050005000500050005000500050001000100010001000100010001000100030003000300030003000300030003000300030000000000000005000500050005000500050005000500050005000500010001000100010001000100010001000300030003000300030003000300030003000300030000000000050005000500050005000500050005000500050005000500040004000400040004000400030003000300030003000300030003000300030003000300000000000500050005000500050005000500050005000500050004000400040004000400040004000400030003000300030003000300030003000300030003000000000000000500050005000500050005000500050005000500040004000400040004000400040004000300030003000300030003000300030003000300000000000000000005000500050005000500050005000500050004000400040004000400040004000400040004000300030003000300030003000300030003000000000000000000000005000500050005000500050005000400040004000400040004000400040004000400040003000300030003000300030003000300000000000000000000000000000005000500050005000500050004000400040004000400040004000400040004000400040003000300030003000300030000000000000000000000000000000000000000000000000000000000040004000400040004000400040004000400040004000400000000000000000000000000000000000000000000000000000000000000000000000000000000000000040004000400040004000400040004000400040000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000400040004000400040004000400040004000400000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000400040004000400040004000400040000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000004000400040004000400040004000400000000000000000000000000000000000000000000000000
618a875bea001d775a2ebe64dabdb64b95f26eec2bd90b059e28afe98b9f5747	0	\\x000000000000000000000000000000000dd7e01af94ffb3f19488f93a289efbf0dd7e01af94ffb3f19488f93a289ef3f000000000000000019488f93a289ff3f0dd7e01af94ffbbf19488f93a289ef3f0dd7e01af94ffbbf19488f93a289efbf000000000000000019488f93a289ffbf
63b2dddc8b9403e80a764732c424fde6d3faf1d8ba8d1ae68b46b43e038c43a1	0	\\xc4fcfda5885b84400000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000c4fcfda5885b6440
65168e3aa5b51aa9dbd426adbaf930a6ca36675e796bf43bc6a0e0c77c32c689	0	\\x000000000088a340a3eb3e89dd3f9440a3eb3e89dd3f9440a3eb3e89dd3f9440a3eb3e89dd3f9440a3eb3e89dd3f9440a3eb3e89dd3f9440a3eb3e89dd3f9440000000000088a340a3eb3e89dd3f94406a4849a014098940d9d3bcf67dfe84406a4849a014098940a3eb3e89dd3f9440a3eb3e89dd3f9440a3eb3e89dd3f9440000000000088a340a3eb3e89dd3f94406a4849a014098940d9d3bcf67dfe84406a4849a014098940a3eb3e89dd3f94406a4849a014098940a3eb3e89dd3f9440000000000088a340a3eb3e89dd3f94406a4849a014098940d8d3bcf67dfe8440a3eb3e89dd3f9440d9d3bcf67dfe84406a4849a014098940a3eb3e89dd3f9440000000000088a340a3eb3e89dd3f94406a4849a014098940a3eb3e89dd3f94406a4849a014098940d9d3bcf67dfe84406a4849a014098940a3eb3e89dd3f9440000000000088a340a3eb3e89dd3f9440a3eb3e89dd3f9440a3eb3e89dd3f94406a4849a014098940d8d3bcf67dfe84406a4849a014098940a3eb3e89dd3f9440000000000088a340
6c3ca3b9eb545f5f1a312687401fc61062a4790be00917d04bd8b59364db4882	0	\\x4ab920899231c63d
74994f0b75dadf94d26128172f910aef2abd3227e62cb66fa2883faec0b28777	0	\\x3e536f7d235b0a3f0e28acd6ff45033f2d35c3b594bb4c3fda7537b744a2513fe669f09509bb5c3fa203e0a698155f3fce180f4f70ef603f380ce49a375d623f71c15c213a1b66be1f7f8ed78d77f63ea1a853407f4a9fbeecfca0b97e63a0bea0a17c22da45963e41338f174524a03e485e340bcf7880be
796dac08da302d746ee2df24e886941b2287cb86ac98b5bca41987651cc7c4a7	0	\\x9466d6aa387e7140a1bdece004283740d6893541b96a47407c70034e39ec21c0a3b82a57a85d31c07e7c21be06d761c0dea542d435595540a1bdece004283740af1f68368e1b6140493205e078803240817fcc2da65644c055bcc82eed42474056580c87681a5140d79446584b944640d6893541b96a4740493205e078803240eca10d33cdc279408f9954fcb9164d406fea40d190bd27404a7a4e219ee25840070ca46f2cd260c07c70034e39ec21c0817fcc2da65644c08f9954fcb9164d40ba5d034de5736840e6617adfbff948406c314ddf167a4c407abdeb6c8e7464c0a3b82a57a85d31c055bcc82eed4247406fea40d190bd2740e6617adfbff94840e8729e795a0d7340d11f02eeb6424440dd37456462373ac07e7c21be06d761c056580c87681a51404a7a4e219ee258406c314ddf167a4c40d11f02eeb642444029430b35bb388340c52a83c257ae4540dea542d435595540d79446584b944640070ca46f2cd260c07abdeb6c8e7464c0dd37456462373ac0c52a83c257ae45408650e80df8028440
7b66cc700acb26356b64adf5c8478fba913af305c51e5b94fad3d965a11985a1	0	\\xdc6603a4ad46113f7bc99c281bc4573df5e55e95e4507a3d691c90b1a3b4913d99410558ed909b3d39adf17a472da53d502e162df9c7ad3d187f8c667958c03dd06bfb429270c73de1909b77f58e073e733577597b9c36becb14cce69fbdf6bd6b538aa043dd2b3edf4627a9836415be113e0c4e4fa32bbec96e033c0fb5403efea0298dd24951be
849b127166e0a6f4e573347aed14904273879296bd1a6a1b2f3d192b7dc0b5b2	0	\\xfd1935b1ad46113faf8680dfef39bc3d2baf3d565d3ed13d2998f91f9944d33d47976382aad2d63d1b588b0fa69bd73db8300d83f4a4db3d5c5a352d9761ee3d17770b9ae781e43d987aae7bc813063eb8f2b7d7fecf123e63fe6783403d1f3eb175e1b5dcf551be6aaaeb1ed244233ec07bd653bc5212be
8bf19177d3035b2bb41048d09a97ec7541afcfc31256dd341ed5500726f6f0f2	0	\\x3e916eae9ce1424033b9b478370c19c0f84927b1d90919c0864bd940be4019c012c465b1333719c0c165e605511219c074117351916c19c033b9b478370c19c0ca430f789aa64640a40681ba869417c0aa100418c86321c069accbcd96cd23c0d642c619ab3921c0765e188e01be17c0f84927b1d90919c0a40681ba869417c01e6a898d3ba746405cdd6268289f17c0f6ea7c16ba5121c00442f78aafb923c087e4ab2ac07221c0864bd940be4019c0aa100418c86321c05cdd6268289f17c023aefeab1dbc4640a0464417cfbc17c060214478495a21c0c64e723f0ae423c012c465b1333719c069accbcd96cd23c0f6ea7c16ba5121c0a0464417cfbc17c0a8d3b0b135be464071a541a448b817c034df042c608321c0c165e605511219c0d642c619ab3921c00442f78aafb923c060214478495a21c071a541a448b817c0d410b2ba2ba54640052f65f17bc317c074117351916c19c0765e188e01be17c087e4ab2ac07221c0c64e723f0ae423c034df042c608321c0052f65f17bc317c080d8a67f4cd44640
8c9f0e110c05ba5481e6d864e0712e66dd8871f6490a435c109147775b9050be	0	\\x000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000903f000000000000d13f000000000000de3f000000000080e33f000000000080e33f000000000000de3f000000000000d13f000000000000903f0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a03f000000000000df3f000000000000ed3f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000ed3f000000000000df3f000000000000a03f0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000c43f000000000080ea3f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000080ea3f000000000000c43f00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000c43f000000000000ed3f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000ed3f000000000000c43f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a03f000000000080ea3f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000080ea3f000000000000a03f00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000df3f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000df3f0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000903f000000000000ed3f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000ed3f000000000000903f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000d13f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000d13f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000de3f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000de3f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000080e33f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000080e33f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000080e33f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000080e33f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000de3f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000de3f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000d13f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000d13f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000903f000000000000ed3f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000ed3f000000000000903f0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000df3f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000df3f00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a03f000000000080ea3f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000080ea3f000000000000a03f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000c43f000000000000ed3f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000ed3f000000000000c43f00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000c43f000000000080ea3f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000080ea3f000000000000c43f0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a03f000000000000df3f000000000000ed3f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000ed3f000000000000df3f000000000000a03f0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000903f000000000000d13f000000000000de3f000000000080e33f000000000080e33f000000000000de3f000000000000d13f000000000000903f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
91a2119c230b32cf6bb1e913d1631e8bbf23bd10d2b262738744fadbfb191b0f	0	\\x0f72617319ec733e2a7ba9c3f73b47be2a7ba9c3f73b47be9ab8989b1a5448be593473b81a6247be2a7ba9c3f73b47bed07162903d7a48be2a7ba9c3f73b47bed3148fb8de4e583ecb9800ef744f3cbe7c2d364284d5fbbdf8f20d4a09bdf13d8dbc307885f0eb3d6e51be6640d432be2a7ba9c3f73b47becb9800ef744f3cbed3148fb8de4e583ed2d6a197f0bc32be616aa1948b06e93d2fcb086403bceb3ddd9f2caa7cf6f7bd9ab8989b1a5448be7c2d364284d5fbbdd2d6a197f0bc32be716d6f6c2fd9543e9148cd8704fa32bea0a337db1a8af6bd88dd82954304083e593473b81a6247bef8f20d4a09bdf13d616aa1948b06e93d9148cd8704fa32becc13f3602f64583e8ce8ef0b3b663cbe368f145b0717f3bd2a7ba9c3f73b47be8dbc307885f0eb3d2fcb086403bceb3da0a337db1a8af6bd8ce8ef0b3b663cbed3148fb8de4e583e7051be6640d432bed07162903d7a48be6e51be6640d432bedd9f2caa7cf6f7bd88dd82954304083e368f145b0717f3bd7051be6640d432bed3f04b049edb543e
9386e9a534971adb5aebaa38e70fbc7f4f7bba488948b160b7e7edc3df062c2a	0	\\x000000000000f03f00000000000000400000000000000840
97bc94e517cb1b427f69987ec7e5f89f626d958365679521f87ec807ef99cd47	0	\\x000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000d03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000d03f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000d03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000d03f0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e03f00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000d03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000d03f0000000000000000000000000000000000000000000000000000000000000000000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f000000000000000000000000000000000000000000000000000000000000d03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000d03f00000000000000000000000000000000000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f00000000000000000000000000000000000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f000000000000000000000000000000000000000000000000000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f0000000000000000000000000000000000000000000000000000000000000000000000000000e03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e03f00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000d03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000d03f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000d03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000d03f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e03f0000000000000000000000000000000000000000000000000000000000000000000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000000000000000000000000000000000000000000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f00000000000000000000000000000000000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f00000000000000000000000000000000000000000000d03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000d03f000000000000000000000000000000000000000000000000000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f0000000000000000000000000000000000000000000000000000000000000000000000000000d03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000d03f00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e03f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000d03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000d03f00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e83f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000e83f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000d03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000e03f000000000000d03f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
9e27fee8fb7a557560af5ffc12f27aad45202f8188ac908cc5b8854fa7c2b880	0	\\x4c6f18fa7bbc713e00234ee3e8e5d43d30240cbae33b47bedfe099cf0b65513e30240cbae33b47bedfe099cf0b65513e167363a0055448be009a6c9e2e34f7bdf425f28d066247be19e3aadec5bc51be34240cbae33b47be39df5243ca6851bee4744974287a48be00f032272371b33d00234ee3e8e5d43d90de1c3f15937b3e0c387d0243634cbe4881976a6d89533e0f387d0243634cbe4481976a6d89533e81079443c51ed03d77b0f1612d1737be895ed960eb574c3e8750a2389abe533e0055da5422704c3e3881976a6d89533e00e4620c2d0db03d6c2a96ef860c37be30240cbae33b47be0c387d0243634cbe74c4ebf65557573e523feb2a1b6e5cbeb07db0845c4f3cbee8a8df0dcd76303e21ca0f416cd5fbbd004e6ae2724fe4bd005bccfdf9bcf13d4090172e4f380a3e004cc05f6df0eb3d800c2e6774b8fb3de016b02930d432be68220a0cd0bd38bedfe099cf0b65513e4881976a6d89533e523feb2a1b6e5cbe40c3a8acfb5f643e00a9df0dcd76303e40ca5e66456628be80209f0f8afcd5bd805cf8f49ee4f73d00433e947a0809be006a831b115c12be0088db30599afdbd008dc0e49a7010bea2bde7d9c686403e424f2cf6d3fb433e30240cbae33b47be0f387d0243634cbeb07db0845c4f3cbe00a9df0dcd76303e60c4ebf65557573e183feb2a1b6e5cbe2e56ae6ee0bc32be700e191906ee38be003488ff7506e93d00b80e8b740ffa3d80ffe078ebbbeb3d00a49b3b0a68073e00efb3ff67f6f7bd80ae52fc0664f1bddfe099cf0b65513e4481976a6d89533ee8a8df0dcd76303e40ca5e66456628be183feb2a1b6e5cbe48c3a8acfb5f643e1f4e7edaec68403e14fbaebdb53e443e0098ad4319dff9bd005b79b29eb20ebe00f7e7d7d71f07be80066073c0d810be80b328f9cfa0e2bd40ceccbbcfefff3d167363a0055448be81079443c51ed03d21ca0f416cd5fbbd80209f0f8afcd5bd2e56ae6ee0bc32be1f4e7edaec68403e118c1f4e14a1553ebf310e99f165ef3d621e2d2af4f932bee140454422b740be208cfe6a078af6bdc0131ad3a4cce13d008228df2e04083e00b01ce0146b843d009a6c9e2e34f7bd77b0f1612d1737be004e6ae2724fe4bd805cf8f49ee4f73d700e191906ee38be14fbaebdb53e443ebf310e99f165ef3df4dbb293cf0e543e24179402ffbf383edb4d6304e90c443e00204a66816bea3d80d7720da6fbfe3d00824f531718e53d0090bd346da8abbdf425f28d066247be895ed960eb574c3e005bccfdf9bcf13d00433e947a0809be003488ff7506e93d0098ad4319dff9bd621e2d2af4f932be24179402ffbf383e3ecb9efc635c573e98b735701fe55c3ee0d3fb8d22663cbe20c5f67a366f30bec0636fe4f616f3bd40b7f4a3da99f03d19e3aadec5bc51be8750a2389abe533e4090172e4f380a3e006a831b115c12be00b80e8b740ffa3d005b79b29eb20ebee140454422b740bedb4d6304e90c443e98b735701fe55c3e48944a9020f0643e800ba77f80fb30be80b87790b8ff28be7f44e5eb7bc6ed3d203207d9401c003e34240cbae33b47be0055da5422704c3e004cc05f6df0eb3d0088db30599afdbd80ffe078ebbbeb3d00f7e7d7d71f07be208cfe6a078af6bd00204a66816bea3de0d3fb8d22663cbe800ba77f80fb30be58c4ebf65557573eb0aa90bc78715c3edc16b02930d432beb05bd77f7fcf383e39df5243ca6851be3881976a6d89533e800c2e6774b8fb3d008dc0e49a7010be00a49b3b0a68073e80066073c0d810bec0131ad3a4cce13d80d7720da6fbfe3d20c5f67a366f30be80b87790b8ff28beb0aa90bc78715c3e48c3a8acfb5f643e6ef0f46b7d6e40be424f2cf6d3fb433ee4744974287a48be00e4620c2d0db03de016b02930d432bea2bde7d9c686403e00efb3ff67f6f7bd80b328f9cfa0e2bd008228df2e04083e00824f531718e53dc0636fe4f616f3bd7f44e5eb7bc6ed3ddc16b02930d432be6ef0f46b7d6e40be3e0f94534093553e0070900a340bbb3d00f032272371b33d6c2a96ef860c37be68220a0cd0bd38be424f2cf6d3fb433e80ae52fc0664f1bd40ceccbbcfefff3d00b01ce0146b843d0090bd346da8abbd40b7f4a3da99f03d203207d9401c003eb05bd77f7fcf383e424f2cf6d3fb433e0070900a340bbb3dba8b30d4030e543e
a858274113e063a0de3531d46448e363d6748b4e21b8d7ef7659bf0618ed0bfd	0	\\x3f7fc2aade10fc4000000000000000002e9837e0bd49573f112a4c054ff7094100000000000000002e9837e0bd49573f122a4c054ff7094100000000000000002e9837e0bd49573f10ff563899990b4100000000000000002e9837e0bd49573f8bad5ebbe7e5094100000000000000002e9837e0bd49573f122a4c054ff7094100000000000000002e9837e0bd49573f208c6785448e0b4100000000000000002f9837e0bd49573f
a919e9a55d5834ae5d2cc79810083ee7a30cc1b0e4d0dbc1f8abc15ea59d1099	0	\\x6966ad8ae310b74092a2284429f6a6403e9f6b1f8425a740a7c51801edb5a640a673b8e91da5a6404fb184ce68aaa54046de08e9a272a74092a2284429f6a640fd40b371dc81b6407cd3262cdaeca6407b0de40282879b4037b40a1f65589840fc36c3bcdd3b9d406ae3c7672a22a7403e9f6b1f8425a7407cd3262cdaeca6401fda30d32c95b7407d1b5822343ca7404cf3f455b2599c40f955a997772c9940f6ef5da6f10f9a40a7c51801edb5a6407b0de40282879b407d1b5822343ca740ee1a682a9fbcb6409fb2e439c02ba74002db4ceb070e9d40a4f6f6e7bb0f9540a673b8e91da5a64037b40a1f655898404cf3f455b2599c409fb2e439c02ba7402ee799a7d529b74096d11e16e418a740985cc1aa59c19b404fb184ce68aaa540fc36c3bcdd3b9d40f955a997772c994002db4ceb070e9d4096d11e16e418a7406568a1661760b840c2d57099921ea74046de08e9a272a7406ae3c7672a22a740f6ef5da6f10f9a40a4f6f6e7bb0f9540985cc1aa59c19b40c2d57099921ea740110abd015f79b840
b0a9a82e38aec8c68baa89588e47aefb311624e1e95ba01440ea35bce48b0502	0	\\x6dade7ace85e35bb04f82c654fa76a3e11f82c654fa76a3e575f409a38f8293ed0fdd0eed2466cbe01f82c654fa76abec3718bb665bc693b
b20e8984ffbb6583ccf7ea149edabc009ba07c14912940f7de2a816b754501aa	0	\\x0000000000000000000000000000f03f9b2ba1869b84063d000000000000000000000000000000400000000000000000000000000000000000000000000008400e5175f72e55593d
b2baef69639dededc25ca6e65491ed0b333b23b5629091b141ee93b1cc9df401	0	\\x7503185fbb7b813b455bda7a5e197fbe345bda7a5e197fbe28e910a93d7a313e9a4c49a0ba017e3e3b5bda7a5e197f3ec3718bb665bc593b229d982d827a923ec3718bb665bc19bb952dc9099ecc223b
bc3c4a1f17bd060dc39926073161cb69681985caacfaf156872f2067dc602739	0	\\x956479e17ffdb53d03bf1ecd51bda23d6ab7cc3abfd8a23d4cb83ce90229aa3d3868dc1db16bad3d8f6b4d39870eaf3d1891bc6159d9b93d000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
bd6b8406db46692cbbe5a58ea88b2601cceacf0ccf453a1d6984a457d1bd381f	0	\\x000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f42ca359e9cc0ba40ce9f229b921ebb40000000000000f03f
c2f116d87daecc46a002273a6f4d4618a821871c6df0184991995d4dff5505b9	0	\\xff72b1d134df7c3eb2fee80e220c51beaffee80e220c51be253ce3e39e4954be650b937aa23c51beadfee80e220c51bed6488d4f1f7a54beb2fee80e220c51be0326d6b27ddd603eeca5dbf2fd1445be886a7e3e0bc2f1bdf111e614bdea193e5d5101d13dd30a3e32cf200830303bbeaffee80e220c51beeca5dbf2fd1445be0226d6b27ddd603e9e608644bb023bbed7dc2db49767093eaacc66e0221f183e9eaa02d94427e5bd253ce3e39e4954be886a7e3e0bc2f1bd9e608644bb023bbeb388e710d9da5d3eaf90194ed4593bbe118fb2ec56a4e0bd0e92b54a4bda223e650b937aa23c51bef111e614bdea193ed7dc2db49767093eaf90194ed4593bbee2b6420330f4603e59e68caa092745be7f60827c9d87c0bdadfee80e220c51be5d5101d13dd30a3eaacc66e0221f183e118fb2ec56a4e0bd59e68caa092745be0226d6b27ddd603e3acf200830303bbed6488d4f1f7a54be32cf200830303bbe9eaa02d94427e5bd0e92b54a4bda223e7f60827c9d87c0bd3acf200830303bbeac49c48e6bf35d3e
c9e07c2f699a6d5b1ca46fcf7db74361e4fe49663fa29e08d140493f28cf348c	0	\\xdc6603a4ad46113faf8680dfef39bc3d2baf3d565d3ed13d2998f91f9944d33d47976382aad2d63d1b588b0fa69bd73db8300d83f4a4db3d5c5a352d9761ee3d17770b9ae781e43d987aae7bc813063eb8f2b7d7fecf123e63fe6783403d1f3eb175e1b5dcf551be6aaaeb1ed244233ec07bd653bc5212be
ceac8c37c79a356252cee5effeaa8935bf921b71870a9c4440d8b56f7de13eb0	0	\\x7801ed5c0d731b3792fd2b1396ae422524cdf91ef2d65b2bf143524451324559ae8b3757437264b342910a49c5d16df9bfdfeb0630330041d9ce66f72a7576b9349c467703683cf4341a98f947659a2d169b4afb1f95ebc7fbfb74fd443f8fdc4abbd25baf576b67f2387b976d6bcefa71e9b871a55639f22aed1f2b67fdde687439aa9ef5abd73717d56f3be92673b6ab6dbad87cfbcdc1e581d7c61ffff0afcddadb4aaf7b36ee75dbcee67dbace364e3a9b398f0f6076ee576b08bd4fa1b9d974fec34175e0705677ce72e5a48bc56a9a6ee7ab658d0ab6efc19aaed11667be41f9d64927ab5f493c73ee16abd5baf1b652b3b76648ad19a2352fa93517e976fa1ecd101d72d2e5cc996f37ce141dd8908ea2bddbf7a8e9c36afdf364b5fa999ab4582ddf656be75ed3d0704ed6d99373377ff7c8bd430736dbf9628196ad601374869a88daa0fcf0f05fabbef2778c4f80b13b5b3e3ca253d5270ceeea033ab774269993cde6db6c7648831882692ccc595dde13e91824d7f31a4d944628ed93511d55084a938a3a54344e7fce96e899e89a1815521aa36c946db2f5af1929c4ad9021fa69b698399374fab373b75eddaba17cfbe879ae27069034b48486c705357e31c7f8deadd6f78f8b74c3ad769b283fca8191b78ee83f568e19aadf1c740f3c324487b9ab1234e59a0e9db78fcde62c76aa2e7e710b3074d46c510ba31f838881ce8a3a402dea18a83a88f7484762cdb94ba7dbd51a507f7858ccb319f5ccc5b401f6d6efe64bb20ddd16da2e943662cadb94a926bcd026c37cc9889ad08c23d4b2761f82b7a8720b74521d84bb74f9e46cb3f53dd707069ab5d5cee5cd708cab3163cf698e9c1ff8c02766d51a50e5a92b7ed3bc3a1a76ab1767c37d72877fc5e4fab4ee6596cd3698fd335896eba009a113a93256b4bfaa66edb9964023cdb443810132ccd9926d019378629eff275b907cd6065e29834fd9a44f98ebefe7d3f76c4e9a43afb3f56c3eddb2f570ff9cf58086f6c180ad77f9ba37728e6fba27bdb132a246cabbb73b06252dba49c458e8b4cfd4033ff9b0c6282e5563c8732acae7ea701412378596320d16ff3087b78493e129c8e697f6274b5e0251ce9c00994bb14f4f9dc93a5d4edf7f0bf7fb7ebe98adb3257e168e7f5373b2dfa6800c4916641e217660f4bc292628483f5686557e1a1c7e3fac2a7f00bbcac69090f06bdfe72d616de4a12ed219dc0d9c135312508402dc765cbafd90fe9aa17cb9fd9bc72ce4ac8e9fb8987edecd7fdbe2115073bca617d55dafeeb9e366d0f6e37690fc57e523b410def2c7eb58cd4c8896672eebcb69728277c9cdd08c47698f7edfcfd773fceed3ef9ef41335f857f804e9b24ff422125045a754d44fe78bf9f21d949ce9b7f480aff0a31c65c7eca7d494c4b5ebb57bde27bd0473693e41c9e92806b29ff300528d98efe2469bddaa71084484cbe87bed138f9ef3c7de4bd3b1504514230cbbbd37d5aedbeeb9359766c0d9f5f0e6e2b837aa1e7b87b58ba371e714bf6aa2bd681d385899748582e1e2e84df5d46b9f41822f35301625a21535bea084fe9133ea7273152aa5cfef31f15b41756894103fc9b2beea9f920192d12d0e52f0a74465fd278addd0a64bed16b2f0a912ee5215b2b37d8fbb2f9fab6f50bb5ba3188a2638f5e84c09f54a42272c6454b32b7b449e1973861f8fc7e6e3a9ebb77b9f7e1831970e3329f76530232172b2f458113a3598a9c61530f3db271c4e1efbbf0366bec2cab15f13fd94302365bb30f3db679038a58b01336e45ad4f9732ccb8b90a1c17073e8d548f89c6a0c8b2beea9f92c193cc0a335fc04cb11bda74a9dd42013325dc2d75b6efeb30f34d9829a15e49087dc6d434aa798396eb10e5709861f60291307934f359de0ddabd00e32d2cbf2fee612e1d6a52eecba0464239d4f846839a6a5c01b5a07d12b0470b7e07d4821c6a414df453428d94ed422d689f41e2942e06d4b815b53e5dca50e3e62ad85c1c040c35261a0323cbfaaa7f4a6670402dd9f56881809a6237b4e952bb85026a4ab85bea6c3fd0a1161870395342bd9210fa6c839a29cb8b2a01b5fb3905fdb4a4d2c2c66ed8ee859f861a71e95093725f0635a1467a35bed1a0a61a57402d6c9f840cb5f077402dcca116d6443f25d448d92ed4c2f619244ee962408d5b51ebd3a50c356eae82cdc541c85063a231feb2acaffaa7640607d4925da885026a8addd0a64bed160aa829e16ea9b3fd50875a68424d09f54a42e8b30d6aa62cafd01f56f3e5568470c75896eb488bdabde8d348232e1d6952eecb9026d448a4f18d8634d5b8026951fb2462a445bf0369518eb4a8d6e5f64aa491b25da445ed33489cd2c5401ab7a2d6a74b1969dc5c859a8b839891c64463f865595ff54fc90c0e622bd2628134c56e68d3a5760b05d29470b7d4d97ea4232d3691a6847a2521f4d986345d56ae5a64662f5fbbd04a86fc1b2d1cae69fd8c9b0edd8c1e29bbc1ab959be59cc8bc5a119926dcf17a855760b8e1154a912fe2554991dc01032f4cd4ea06f73f5015790ee59ceeca2b2723e731a0f262117f41b7635e3122ad473081c621117b9c16c3dd25dd9ddd3fac369bf964c1891504b86add454ba1d29210776e2c82faca92d68c2292874d45c6a9840041e0f1cb437a5ea59678c4aa95a09687f132275562cab354601301bb829ccc7989805c1111f893c21f384a5744b9b6b8d08808cf89936372b9b4a4905c76979725e861072437419fa948f49928be4f99c13c8a7ca667e0662ff5899e319b310154076d65aa9fb632d55d5b99ecf5399b0203a7f2572553b5b1164b3ee9474d01cda59a85d0f645ded59457d1e30ebdec7307b24f5a965e49a0dfed83370789887577d25370d3f84f697d257043023742801281f9925922bb3694a03ffccb4b01e443910c54e4527250e9c4c028e3ee98a386caaf4697dd9bce18758d7b6fc679533a24d64153be1bf48a144f4ea52eed170688da480f1bc239f579e13e09f74de19cfabcf009099f98c239f579e153123e358573eaf3c232b36bf439a742d89e81c9c7580d186619711a993e42f32a4fa651829037398c2125e73254d38c1074747c5dcd4183649907e454dd86e7bd709b3fb96892601060aa3751da9424e50325b10cd331d9690c3bbd848266cd658f7ba9aafd03308da525eb3c676f52f21886b32a615bc4233444796c02b93c9b2e8c5bcafbf09cd0fcc77edd8691f78da4cca6efab4a846d7b6a11493399c01ac86e6b4ec510fc6cdf62c8ed7531c646450ffb78703716ea5f5e1ac43e58951f328a484bc927196d290ddf8e892ddec590ce7d117ba87d85f6496b70e79ec9a62a2ffc2c55b99fb2a9ca0b3f4b55eeb56caaf2c2cf5295fb309baabcf0b354e51ecda62a2f84aa4fb83b6308fe69afa75c45e1f52c58ac2388121ed0f7750f683013a6357768949f14e5e4198dced81da46aa1749086ccbf6c620a67fa11cb08ce2fe78b8bf2c648476e0bf1a18174433128c5e8d7749280c2fd075c975ba7fab89c618b69bdc18e11a8b49fbff9e51165b49fcbab91625da136417861a2f463db89769a36d87516bbe1bc50b9ce969bf976feeb7cfb4474e701753c6259f3d3c3ea43b626ddbc84b9a23bdcf002e675ba78a49503af5dc6ab45463b5c44e0c50b2d8aa88593d596361a7909334a3fe4cf4f553daf5dd4ca47117905932f7f78e972f961c955f3ca6594fdf2385f67f7b008745f91a186ab2dd5fd8a8db64db78f64c211dfad1ed7dcae6bbabb12765c7386744c947c5174c3dce2e8063dcc1c172a5ee74407bb7ed8a36755b744ed2cd2f9bdb35acab101f31b225f8a0597b6b9243644f038cc630d154fcab8b12e9effdf55ddba7aec7fe78a3097228a7cc5a5c5a45d8429b7c95f91c9f70e21f9bddbabb7f01cb84dea5ddab8428442b2bc9a0360d03e152bcb3da481df1ec4ec725e8dc61406ab48b45eaf5efbedebf8252a6026f197e31da955acaae4035e3c7707b49774f8d2c3430b57723f6e7de0bd405b245bde796af8b03a104c79b450ecb6bc294532c3ea0542a63af5ad7651da7cc995f53cb44bc52b63255938215466865db18abad0847ae836a2c8f3a330703d3f4cc839850db74c223f95a8e7eb29efba891e6357ac1c80691b3db4744c5c3e49a2dc8e3e78fc749786c25e0cec74f85369d85e2ba9fffe6d71b76c9c5df72f47173783a36a07829cdd1311daade2cb0dd20543d7afdd463cfcd728f78020c5b6d388db8810e46b088aea50502008b2158920a5460e79d01e20818b9588054141fb3a7c89b60c8849fcd510a454518ba43ada269208a26d2a46102cc31b203b0d078204930d414a395c3d1084478e4450695f253718b6c44a085292549f88cdd1a67ae2123092862bc1204ad0807ae03702370a93286a796e1230808286afd134210c60bdd9088266d24c5a9ee7fb5edc8c487bd0d069eaf9288c735a047255ec9369c0432e5fec30caad9f2e082259d151697edd7cd8fce041271b57bb014cac834f49ed800f8265f029bedc965d307469e7845ccf353503ce1f178fa7c240f19f973743cec51ec8852a2c0182367324206833890181d6f23685a54703c1640384522e0011e48028ed7ee49dc0c65501885790acdc67e906471e68af6344f79df5d3ea5db69c4f71ee68430fa1b1d25f824d705817c18edfe058073e44c206251e03ca3300d5414913de276c25cdb815466e33f042112fe934031bbc71269d12fd2e56853b7b355d64e3c3881d93cacbeb96c46e45091be10e3694d40e362058c686e2cbcdda054397b63a181b28266cd025a1d60c14ff7979f7e25c6c5a5ca8c2123668f74562837c106303ade57d054b8fd851510bc54255b8376eca1ba55c6003f696cea2b45d9177021b560536c64ab234ea211e293c9dc346a4cd7b34a0eeb37bf01b8956d241093c421cb7e2b0e5267e33747de911749a31eabc8725479d7e97461d89f00a82457996489c85a4238d9c9594c38b831c6faacdda0807e5ba083caab7911c6b97f09fbbffae2986c7b9a8148eb983dd0d3cf7fdeff809803b21477e9c46f996659f7b3adc06eddbb0c67fc5518b1b551d0212d4744d8f919a5f7b1db45f639841c9870275d444d4034ce521001fce2ced1875f874a617223ec6af62ef08414aad1373eb3dd97ac40579af5f2b6613e65d700dab909440be558c45bb50d68d15ce518ce76f1f9780607e821f2e42685c62baff013f2af71cf19fe327b7efb4bcabd28fbf3b8d7f42bf4f24d5ad9dc4c2540325705e163817bb2f67aa509f0bdcfa3e857de4f9e317f8f953d57db1a3bfb0c445599118f8418c0ecab9275421d48b5fa0d3d063a98fc34cfbdc53cac5dc8bf3b9473d923335376c0ffdcec779ac244b732f3eac47ec5723c3afa201758fe79e67ce3d94341bc2c97a8d50cd30e1a84f518826bdacc6446f29ff7d06b21b4a21b7117a2c96a0712a177744c7e876e61f886afe51ecbb33ff1219041af3cf14838de5fc03829103a4b85b22188f18463045e23cff58d636ff547c7febb76fe31aff95f34f5527e71f31d6bcda6bbffd1a438dbaf3e1401db6f927ce286fc422ecef1fd5b257ecada833f75fd7be78e2d172f1ffe1dad7c8e470a2d392e7ac1b7c9411a205b241a644d0d7b5729f76b2fe98b5b29ea0c3f34206adb4560e1b2d2f81bf4bdc28f013cee4858d50a3c9c84678a82f592db36b547b305debc93c50d9add1fe2cb3ebcf1ac403086d445ae1eb929ade7fc012f9ff7e493d54a3a50617af2895f6fa4b541edc4b93fdd2ca0e2ab35f99ec5756765099fd95c9fecaca0e2ab38f4cf691951d54661f2bf65250f27cf62041f62048623f0ee208cb7f910748349a9c51621a8aec811f375bcd248803b7e5379b1cf2f80d9da622193911bf307b1088d45579555b3cf7ffedd9039f5faffa33660f86ca8205cacba98f1295f17369b25f5a8f8d82caec5726fb95951d5466a75486e6655f59d9416576ca7468ec232b3ba8ccbe270512303a033320a7e408ed7657f5d48848807861e4b9cd56e0072126066f992336d76806bcbf3001a275ab6b3d2f092a77ab535ee31773e0df9e25d19a7c6e6d32a8dce43f632a65a8cc5c4c89721ea844e52e5e9aec97568b80caec5726fb95951d54667f65b2bfb2b283caec23937d64650795d9bf668dfe1c59236dc675ac475d41e521cd534bf4dc373346942b1a5e8e77e80ad35d2841ee004beb12c51220111f71158b7f7bfa8a5b94e7affe891635a936b33748fce4f92faee9f313609a41fb568382ca4a294da6b19f58d94165764aa769eca756765099fd6bd24d58eb8b936e43d3ce43ab9d41653b5f9aec9756765099fdca64bfb2b283caecaf4cf657567650997d64b28faceca032fbbefc62d4e00d99a811c9ac9f5a1ffff12946d491effee09758077c4d32625fe16827c978c52f7ff3111495633cdb66e2930048b3a9d32a7c2ca39b6e537e83783ec311121c7ac1061e1f93485bfe74eafbad7a1aa57e3d70b3b8de9a4dd3ba1f6693593049fc4912829737fa7bbf3dacd6f846474905167f9530988513b7d5c2b90237820a6f529fb4c266bd3909a753771225ae3f211588ad2baa1d543ddde39debffc9968d193320a6906f19d0db55157c57e36fe2b324d81fa95c9f1ed511249320dd26617a9786a197a49338c8eefc562b69456176379b79b3bbd924cae23889a76e330ac32c984669d4ccdcd66ce2355dec33ca066176f08bdbea0c3c7dd542d49abc5dba5132f192569ab6a025c56a358b7d2f6a366377d29cba3e76beefc256e04ebcbbd48dbd683a6b4d5a9197cea65118c57e400de594f8d1233e164247888e9165562f925321bd573e9edfe3a5ee9b71870e1c1d13c5fa8239b8f983171738c594bee397175c3e8fb3c2675df091137c6765ebacb3872cc5e9287e35e398cb277cfacac1f19cf9dd137da744da933f5871bdbadb7ec0d920aa9909efa7f38727a7d9881b6ecd593edee3c66b048d08e7ae1eb2e5c3d36f0bc76f20f75fc3f11fbc96bea94bf5d8bdc5b68ef3f0848e2e89c56dc43567c3dadc86cbea36bf2cd205becd724f3a416c92055c428f0015be0330614c324dbe6ecf3c8404511137946ecd97f5090f1dbcbb2f0e471dbb741ff0e73170664c1c3b72700cd959ded71c577c9986debdaf6ec8ea478098862ebebff3a3c89d4e83696be2cfc2e42ef163c0e1cecfb249f32e0d422f9b62e2b4a860da9aa5ada819cf520f98b94b93c0f703564c037e8d8f85149d2b4160ffb7044ee71b083de587e65e67eb0d3e95c3dd8746f11e0e9f95d3e023cec229b4f111b8022f7ce6ed966032c53779def1b63e1f70136fcd880f8b50a3719aa8645f3a0f466ec2c55e62878af6c0934e7b95b04d6fc27cfe08d04b31cd46184758f9b69224f07caf1506680bc1431f6b7a7185decca16ce8deb6505981207a77459c14692cd3fb0c9f2ac2360d4e31e0e3306e0b9fa7a1b7d4df2ec5ab9d788b5863a2b3251a23111433de03d59941d099c59ba22768c06ef73e629768ce5ff2a171965130bf7cc34d69689fc490c5dc6b51ccdf5ba2c111efef53be517672258f0dca124a2dca92b576865096532e5199471c2894059435940572632baf8d3284aa481d359452740c471491a9ecbdd0598c9ed0c99992021c35e14ff594baaa3398ddd54bed5dd679f0d514f681c2927cf6a540c34ed775d98dd97d724f429ae0611d449dc5ecbe5e6ae9bece60765f2fb5775fe731baaf17ee74df2836ba4f070f2aea2042c3e81a2d188b429b69e8c440c1b1294ee816a34f8ba48285cfea1685b4242a0a7f95a7752532298e2f0a4dbb698576b3692c86d5b4b21da3e9a5bacd38f6f886273e3d93360d7a45afb1d707087676043becbabd05273b861d4ebdf782931dc50ea7cd14829f1dc70ebf6617c1c88e6487d130926065c7b2cb6ab5184d4493759fcf11dae960a05dc466397644d60a7626a5504f796fbb7aabb9f7723f63f2bd3236b3ef65b69b7e3fbbd5fce40876acb3c7e749f3ef15b19a7f2ff73ef3ef15b09a7f2ff733e6df2b6333ff5e66bbf9f7b3dbcccf8eb664fe3d3e57189e1daf8dd9e28385043b629b84cd270b1176cc3611dd470b6676d43666dd670b6676dc3666ebb892afb5313f33acfb446ca3ba8fd73ea87bb9d59876e8a35e5bfeb4e637745ebddc74b170c1d3adccc4d16ca97ffc1285c143016759917cbd025cf233a0dff0f23ad79f5369dda414e644ea83d2f0f1e3ff022019c8a4
d25cf1304a2e2ab96a0f8ffdeaa6859b46372b4f29aaef12246f06f6f6ac6459	0	\\xae6aa9df4a00c63d1f4aab526e91c63d0000000000c051401f4aab526e91c63d8f29adc59122c73d0000000000004b408f29adc59122c73d0009af38b5b3c73d0000000000804b400009af38b5b3c73d70e8b0abd844c83d0000000000804a4070e8b0abd844c83de1c7b21efcd5c83d0000000000804e40e1c7b21efcd5c83d52a7b4911f67c93d0000000000804c4052a7b4911f67c93dc286b60443f8c93d0000000000804a40c286b60443f8c93d3366b8776689ca3d0000000000004b403366b8776689ca3da445baea891acb3d0000000000004640a445baea891acb3d1425bc5dadabcb3d00000000000045401425bc5dadabcb3d8504bed0d03ccc3d00000000008043408504bed0d03ccc3df6e3bf43f4cdcc3d0000000000003640f6e3bf43f4cdcc3d66c3c1b6175fcd3d000000000000394066c3c1b6175fcd3dd7a2c3293bf0cd3d0000000000003c40d7a2c3293bf0cd3d4882c59c5e81ce3d0000000000003c404882c59c5e81ce3db861c70f8212cf3d0000000000003340b861c70f8212cf3d2841c982a5a3cf3d0000000000003a402841c982a5a3cf3d4c90e57a641ad03d0000000000002c404c90e57a641ad03d05806634f662d03d000000000000384005806634f662d03dbd6fe7ed87abd03d0000000000003640bd6fe7ed87abd03d765f68a719f4d03d0000000000003240765f68a719f4d03d2e4fe960ab3cd13d00000000000026402e4fe960ab3cd13de63e6a1a3d85d13d0000000000002640e63e6a1a3d85d13d9e2eebd3cecdd13d00000000000036409e2eebd3cecdd13d571e6c8d6016d23d0000000000001840571e6c8d6016d23d0f0eed46f25ed23d00000000000018400f0eed46f25ed23dc8fd6d0084a7d23d0000000000002e40c8fd6d0084a7d23d80edeeb915f0d23d0000000000002e4080edeeb915f0d23d38dd6f73a738d33d0000000000001c4038dd6f73a738d33df0ccf02c3981d33d0000000000002440f0ccf02c3981d33da8bc71e6cac9d33d0000000000002240a8bc71e6cac9d33d61acf29f5c12d43d000000000000104061acf29f5c12d43d1a9c7359ee5ad43d00000000000014401a9c7359ee5ad43dd28bf41280a3d43d0000000000001440d28bf41280a3d43d8a7b75cc11ecd43d00000000000010408a7b75cc11ecd43d426bf685a334d53d0000000000002040426bf685a334d53dfa5a773f357dd53d0000000000001440fa5a773f357dd53db34af8f8c6c5d53d0000000000000840b34af8f8c6c5d53d6b3a79b2580ed63d00000000000014406b3a79b2580ed63d242afa6bea56d63d0000000000001440242afa6bea56d63ddc197b257c9fd63d0000000000000040dc197b257c9fd63d9409fcde0de8d63d000000000000f03f9409fcde0de8d63d4cf97c989f30d73d00000000000018404cf97c989f30d73d05e9fd513179d73d000000000000004005e9fd513179d73dbdd87e0bc3c1d73d0000000000000000bdd87e0bc3c1d73d76c8ffc4540ad83d000000000000f03f76c8ffc4540ad83d2eb8807ee652d83d000000000000f03f2eb8807ee652d83de6a70138789bd83d0000000000000000e6a70138789bd83d9e9782f109e4d83d000000000000f03f9e9782f109e4d83d568703ab9b2cd93d000000000000f03f568703ab9b2cd93d0f7784642d75d93d000000000000f03f0f7784642d75d93dc766051ebfbdd93d0000000000000000c766051ebfbdd93d805686d75006da3d0000000000000840805686d75006da3d38460791e24eda3d000000000000004038460791e24eda3df035884a7497da3d0000000000000040f035884a7497da3da825090406e0da3d000000000000f03fa825090406e0da3d61158abd9728db3d000000000000004061158abd9728db3d19050b772971db3d000000000000000019050b772971db3dd1f48b30bbb9db3d0000000000000040d1f48b30bbb9db3d8ae40cea4c02dc3d00000000000000008ae40cea4c02dc3d42d48da3de4adc3d000000000000000042d48da3de4adc3dfac30e5d7093dc3d0000000000000000fac30e5d7093dc3db3b38f1602dcdc3d0000000000000000b3b38f1602dcdc3d6ba310d09324dd3d00000000000000006ba310d09324dd3d23939189256ddd3d000000000000000023939189256ddd3ddc821243b7b5dd3d000000000000f03fdc821243b7b5dd3d947293fc48fedd3d0000000000000000947293fc48fedd3d4c6214b6da46de3d00000000000000004c6214b6da46de3d0552956f6c8fde3d00000000000000000552956f6c8fde3dbd411629fed7de3d000000000000f03fbd411629fed7de3d753197e28f20df3d000000000000f03f753197e28f20df3d2d21189c2169df3d000000000000f03f2d21189c2169df3de6109955b3b1df3d0000000000000000e6109955b3b1df3d9e001a0f45fadf3d00000000000000009e001a0f45fadf3d2b784d646b21e03d00000000000000002b784d646b21e03d08f00d41b445e03d000000000000000008f00d41b445e03de467ce1dfd69e03d0000000000000040e467ce1dfd69e03dc0df8efa458ee03d0000000000000000c0df8efa458ee03d9c574fd78eb2e03d00000000000000009c574fd78eb2e03d78cf0fb4d7d6e03d000000000000f03f
d537c20f379d2c7a092b46efab7110b2ccc616236eea687a97f1a4b2e65366a2	0	\\xdc6603a4ad46113f90d37c30cdeda93d0323cebf9cedc03d1dbdcf244c33c33def278473e148c63d92d8be727063c83d5cdeb7534ccfcb3dd9f21c30991fdf3d8cd0b08c6fb6e93db04d0c525ebe12be13f3f48efbb1253e0b767706fde3473e782bc5e06740df3d604b95063058213e13297dd4c621193e
d98f7021fb42679dd6aff655cb9febc50ac9ba266fce50d1df1597187dc19e84	0	\\x7801b55c0973e3b899fd2b1c556f45ee916482e0e9a453f12ddbeda37df5cc4e27594aa26cedd89223c97d6c6afefbbef781a0484af2b82bc9544d9bc4f1017cf86e00fa67a39f3d3ccc1a5bff6c5c3d3f3ea6d36f7cdc568dadc6ee643c9fa6b3b9d37b1edc65f396337d1e3b61a3d5d8f61a5bbf348e0ef62f2fcf2f9b47074dfc7b7573dadc91763fbcb97ee36de19f78e3cf6e6bfb6caf7974757673bab37fd99ca75310da689dd9a73fbd1b3e4c26d38d8dd6a7c6feded1f5fede9633bb4fa7d9cc490703e7f9c9994f9cc7c93473e6f7e9d851aeebfc9733993a68e14c86ce78e2a40f0f937e3a1f4dc62d56ccefd15446714633d4cf9db437f9ccee992343753e355a9831a7b5bd73d52c66d2763baedaf8d3bba6da54eedf94bfd132d5667eed66d80912d70b7c3f89a3d00f3cb60a36d861558d8a6c7f7c4a36fd9c6d807e89bcde689501bb22605700ec1d00c3ac58773d79c8a6e9b89fcd7e7873c2fa93372ad868d7abce5975ce2acc657da57c5441fceac30be46b95f501d6569b21b89297e413e27f7e73ed9c1f3897db6787fb5c2faec23f9ed3c1140bd6c7ba0eb2878e739599e5f9924ec7a3f1ddcc998ca561ce8ee0872c9b73d92c8b749cffcc00252efc8f0dd1f82bc4c787701d8d9f9ee733a7f90dd237f9e2f4c1ddbdccc906a37936d8a08c0568746d38b9d9cf2591153ba820afb61abb6c729aa1e7209dfedabe07c338a3f13c1bcf46f36f0eb8de88c35396fe4a82215a1f50da9c2a3d94d75958676d37c000d2653a7994f5784ce7d3d1d73f3a188fd374ee3308211679088a5feed3797b34c4d23d7ce35811c6ba349ccf29e315ec0f822cef660f03a797f67f758642da7ce3a767cf539e915152480c85e70782f4308208639cc7e7877426e82817f5db85ecd73e89b5bf34ac3ada7de311f65de9936b1ea73cde06de5c7710394d65cbadd8722a8aca707f361f0181ac3e12ea16231dda91d863bbaa785ace30edcf275368b6a7a787513610d2d0a48d5320301a1327258ad5cebb6ba9b15131b3cc4e64b3a4fb849646b38f1860ee408d8322252e1d7f73e6d9f451a8a301d57673f7fce6ec1a7f4b036dbde9be892161e49a4f0d2a6efb6cb5e5e9d1d952878d3f4361bd406d9c658319b4f800c009556a876a21c90b8515c4ddd6ca414103c43636cca2f2abafa1577a627c9cfec36406eb414674c090f37b70686e09c6d91df4cee74cc0a20cde66d3c1a83f176cf05e316965f5fc1375ec4fc69e7d6a9cdfee5f3a3b377b87fbd7c696c0fafd1b0ca00121b790df092b8dc9c5e5f9decdee358cedf5fe4fd7059a3b9cfb0ee6fef6fdfe62018b52aef4face909cad37bbf5ce45e9cb9df7d879afdeb9287db9f33e3befd73b17a52f773e60e7837ae7a2949dcb8c75cce6c768fea7b6da6f27ab79b4f061acd040d6a5255c8ca729c4662c160a1e8915d09930e912c3e76c4bfe3ba78a069352a3e6522d4e4ceaf468f9efff3073faf7a387c1341be371e1e9cc5a4ef6b50fd962cf45b1f0756113accd10ee46e92f8db3a671667e5cf0013fc28811fb19ebf063311921481b703dbabb9f638af0c672a7c4693e3d8a3552a8ffa54138cb0e4beed0c02b31d449e4f2f4caf9927ecea0f5c7f33f3af7e903943aec08edc7e3683ac59fd9f3144ad208284dc5290c0d3e71c5a8a8c5a87019b75f1e9854be73e0185dde4fa845567e2faa31f2f64f2f7e2f697ce7b0347805ce748d1610a36a19e25372ed291d3f03b118cc32c40b0fe08bb8064fcf4fa3072ea947db99435b1988152b51ad8d25042a9fb77e2c5a428b667530b19c7520eb23b1fb2b47a221d886e61f9a38c569d2fb9f66fdc9233caddca9f2287657f3740c8f69e00cb2cf23091dd8a92c2f6ca63a911bba211cfe48ebc04d82104e510c3742687c1ccdefc52b9a670fd9ac3f79ca9c740e6e9e15c23313a82956451c85160102184aa4870af1ba74e846811b06be1bc7b9d7c5bac6fe57780b7496c7f3d183488447212ad34a2c2d54909617844aab30f422cff32c2d765a418b7251a195e4f3420569f93a0a75a222ed277e6269b1d30a5a64f62aad8ea5862a520b2215f82a0eddd82f3e92bd5610231bd789596aa823b530f602f88a91ab830539f65b26a7c9ea17d3492fed8d1ec42b1e3a8f0827106798d513e7930bc296aae3423cb4f1c92080f44fb98a9aac65f43e5e77e57536cf49fec5932664ac53f190a5095f9f46b3f964fc1725f55cd31dfac6bb9a8fc3d1d7f9f3346b399eeb856de5b53d75edfa5b3adaf283ff960e5cb88f2624925e7ca79f538b9f9cc104ee0e591d420e83009d854685c69c6d51c5dec1eb9939881adc308eeb11710baed31c0685fc064bf694d24b420cb6e8a43c05ef15fa390578d0c77d9b1880d890a8a7a28eb33791594c33385e26829b01c1d11dbe72f647e77f72f7ec73fa30a237f83fa404758f69d1043c4f31eb69a7f11b5642fcb82209716d9d577cfe15330394d527fc1dd36fdb15477b4d18b027ca23fd528864d577df67f5e9cd01679b3ec2259f3f0f286807a572fba5283e64f1be75be2b2154577a582ffe886f0b63f887022e103966ddfb6c889c0afc726b4ca92a4e58b393ce467c79cf9762ac9c0d4f5978fe659c4dd1e28c2f97d93f9e47d3ecd16071cea2b3c99cdf7021d5932f50871206da9150f581551702a0339d7c41c9254bde679f335a872bbeec4b188ab76bbe09ec392532f34d518870937c2116fb96a5bb0fe9e89180162bf491c50712f9d481fe8955f48140f367e9bd7076e8dfcc8c0a45a3f9649e7272bb121f216228bc319b51cac3bab6f170de3655db46706f95891768257fb6fd2b59a95d3872b7f19fcf9a7840cf1fc50964517bd75bf43db47d8da37ea8b70ea3dc0dc5843ee8ad0f51cb6b99e245afaeedc511f39e5e0b03bdf39005c3df3fbb1b2dd53ef4363116e82c4decac79681a15f198897ef8393f59e2083fce9a5d2f77605b5def5dd1ba40ea670ff90dd572c55d38929e70fc4b533fd25b4791d45eaca8bdd05b17a6f6ca8ebac8a1e13b983f73e3c487868922584ba514e6f3ae1977aa65922502e026bb866f6b375547f9094c609ca023cc049b24925a5b55a362dbf9281f153acdd75e12e8507b3a084d4eae5a968fbad1725b4a3e719b2a1d66fb1e1237be036beda0c0ed30e9818745948c256aed68aed6aef776472f16f6c636fbfbd787e1b8737475707e797af37ebbb98bdc1e1c6cfc6ba0beb50d8b95608b5d9d577f40b5d76aece38f989f03fbf0d1f6dbd7584d0417aab5af37de5e7db8448c77d03c284a0fb40985f7d021ea8441e0472a519e1b46ca8db2b642dee5d0d2dacb7b09c13dfd16842ae4ffe6b1a842fbc7a6df2198b1ef2b058495a43e95bbf1f6a316284f40bc31cbee7235f49eafe3c9689689e5ebdaa14b02a0f1f9b900682b007a139060ecaa00089687a651c1d22501b0c48d00e84200f899d47c0cd06df2f967e05408c0a5ed590a7e2b1efd25ddeb4bb8d7ef003ad4494166a1d97f40d028912393afad72f911cb8fe89b33d444ace0b68a807cf78d7eab98c6b5017bbbbd76e00a51a48398a55141a5b498c2ead28d8dcdd2506b07fa17bed0f2f991206a544a198b02c896ae4cf18c9f7366e39763bb1e0b36395a62934be4adf6b816c22c60c185385e487f51b0470757abbfb336810f9cc007e2697945d8f914948c073ac1b6080c627966466b817b45ddf93e7c504806242e088ce2f13bd5b29aba43c766d009fd2481a3ee7ab18e632d4d5cd1772bab909030c342a760d880fa2dc83be53547df3da19226a4ab3a9b4f9ffb7448a90951e0763434211e6a9ad0b79ad05f407f639b2d69426ca24013e2df5c13da86852ceda26ed76fdd8682fc07d44315fe6c9b5555019ade8634d27ec548876d10108d408b7868fbe6a636d83a1419346cf921d8fa10b4fcd6a1142f7a756daf05f31dfa9858aea37caba3fc4d8cb5a4a3e42b0f4d23cb4986b67cd54f96b8d1517ea1a3fc553aca2fe9a823e9599dfa51b0756422fe8b15b517c1d685a9bdb2a3f29372aef50dd77a889f601db4f2e2406bcce75dd3eb54cb6a5c8b8ee0da18e6c48b7488bf5e1256b87645d5826b6558a8e6774dcbea966bed847ca593380061fc6fa6532ec92753e258065005c76e32727814f7d06c8d24e05cb42873aedfda098473fdb73b147764e6c82d37b6d912e706c2b9f837e75cdb70c1b9a8db0dac0d47b50f1b8e3f8a2ec4813c2096fc68fbed07850d0f4a36bc283d8005e18cf6d0c1eb040870fdc04fc244fba11fd18883d8a125b6977733463c10235e50da0f3672235e1459e22720d0f8957ef47b3ee5b8192b6d69972420c007e6124019123735d8c4472f4980a02582468d9cdbdd9295b6c48d044081499eb5d5e50c97ac346da975532f6dcfdfb76180f5df6ba583575a697c7cd9dcfde7acf4bff48596938f04d197ac74d5bda85969bb1e0b36395a6293c24a0bb354adb4f4ff1d2b5d9dc01a2b7d559e49aedfb03b2ed988b2f258ab4e6c00824eff826e9321130e92d42cf2774da6a4db98e6693e8ff3acbe495beea050d499583fb89416e2db90168987150a9dc63ddb4a5b48ab318668b9135a2d189a1e3472d43bb7d2ab6a6a6e83ad5b634cae2dcd6a839b60eb069a01032cd422a6620268a8c6428c653bf87f47736c44d2bf401ab1d80d2e6b69445a91cc0f9156b4f8a21bb497664b5a1a872ce05fe0df5c4bdb868be9a06e37b25a1ad58cb4f0c7445af6e1a3edb71f155a3a2a69e9a2f420cab5343a608b5c81daa1edbb97b7324a3912a55c74dc8fac522e8a2cadae25b010a9c30893ce352f530ca279a34d7cc892e61504240fb15af35ae246f34685e6e53496342fbeae58b22bdbb3e43f44109555e13c7c1608c0aa1a85f8cd0827e6d8ceed3ff210d617f094adc72a42784b2764e0102f8275e68a9784028596d19921590845cc5c4a5528ea6d174201a6c3b11b13de73031cae01d3332214d22be7f93cbf73abb76e4d1ae4dad2ac36b8d15b3758b48a5020ddb14228cc2105e491e7cfb3c65f7f43b2cd66e9662bb39fefd39e64e824e77955c4db26cb69921892d2fcea34656b4ef298dff217c95e9e6257090228e9ca2b392632facca478f309fb904f8f3c04d1c3a7b71a92c2fc9871d70f6f92b4bc40aa0f67b1f26d3fc95616f365a9835d1a7695d4e5c7fb51ff1edbee7837594b4942222f2d7b50e5e692c7947cff085968a69d2b9955c9696e9b9c364f9f950692146791232d55488273fb2e1d8dcb1b78988ae439994fcef39e92ea5c7c04f2caa9b3c863f0905b3543c402b565b2fa20c76424722b7bf803ef6c9f7fb87f70601f9830ccf700d09a89c0a8e37b2af494afc324c2760d1d3bf88d4cc6b99da4f61f7047394ebc09d5133c0bb717baed185c75ecb5241f64f7a42f915b38f236910914067e8f4e3633830de462f315d339137a5defed59f3c4837222bf9f97c63329400f8a328862e4f4026493a2e0ad1de8e31bcd1e1fecaca8258a998160ebc243a88687523eb5d0389f1a5fb07b36c286b9ccf21244106d9ab422be13745766e71a5e097b04e5d0be4c7961094cf22c7223d7f3c308883289067582a022402232804bce0c586931d8bde3853a0ec3446125987fcc178324b98e4c6bd51087363bd62b10d79bdd3c0727c9af9c87ea880bbdae26e2da22cec16285c45a071388bc384c7c2f42fa5eda2aaf835c6a080e88e3d08be325f4ed0cabe86396179ae84be2ca66b3d7a20f22445f68e19b893e62c72ae7b34097d0c73bfaece10fd1e71f6c962ed04741157c1494c0c7db3af08514c1c7430d7c7816c7fe0af0fdcd2e0c10e7fd9ec3ac015fe8757d82ef5bf039d82af0a5ade776c0143ac20278ae8a1038e6875b2deb4babba4106f1d6854ff02b598ab5e08308c1175af866820fc7b60a3e0bfc12f878078b335224f8f863d40edf3b49a4109d6bc9f9a2a004baa9f65518848cf59338f4253b4cfd2375441d0f35d411dd1c072b500f36bb79c82ab1e41ad4855e3720ea0c4bf97de71c2c09c0d11df07b84d3b448dd83e3a5a90a3a3ac46671ecea2481ec2e816e2758e5784cf22220e81222fd2ec7830841175af864820e07b70a3a0b8212e8788716d9c31f828e3fed2acba3a4caf22828a18f37b07c44e58fdc0972862a8ab1452fda1f7546e1e0a1867e08f4c315e8879bdd30e7798eb3067da1d70d897e68d1e760317904bb35890e79f480273d2fa4ad87d4838a918bd1b18b9304d112fcd26a89e731cb0b66e630ca6bd43d88107ea175120afc7036abf0b3202cc18ff710f0e30fe1c79f1afc2ca9e28f9212fe785ba7725065e0c7430d7e78d7c7d10af8a3cd6e1e09bce7306be0177add88f0d3fd17e6e760ab548eb4f5b0d112289722aaa320d64bf04bab25f831cb8b88f0236659ec5eae55392042f885d64924f0c393adc2cf82a8043fde6195f6f087f0e38f513978c03a94750e4a4aa8b33db6ff605e95efbb7e084b8be31fc2f452459583871aead8df3b8e57a01e6f76e39ce939cc1ad4855e3726eab1459d8341e5f85e47291fca3cc63cc0f3d2d4c3891205fdee7b21cea8b8cb2a475a2d818e495e70cb1883bc06741021e8420b9f4c95c3032b2b9398acf8f5c1e14e7b17cf714763d30d6768e088212958a80d5419bec5430d41e45e8f933a82c813269b5decab72f4f71c84c7b178c470920d87a3fec89c2238157227c95b6c0144386413c13f72e330f08481cfa4b69b10dec4c28bb2d0d75a776258cc280e3cd7a74697a61a1b16013d2c15aa2809cb665434ef0769b5042fbee02221bcc9abe0051128b16d39e0bd1253a901a83cabd3e58b062b286c386bc08a9d6a4c2f674c561a5cf9540396c9ac63e4626b4e37a055ee26e8e6e0ca68abd135444f942bf8261a19de20d02a0943b1fe67a61ea4883008e67a83c5ca0d70e6a9e305e885fdd82084e9be30ed3d04df41848c7ea0b101afcb9ea241d9345b8299df0312041a8faf61641212a8795e6335d4ac01d45aa0c68bd749bc2402cad840669ebff0b479ae3e871a4f75a8911a38861fb3026a05a895859aa3ad815a889e282550c71e8e16f85043f4b62902671cfe17708312a85501358a150eaa2598b7c6a1021c8243a040a8a5bdf63a30ddf81ccfc781050fa9aac22fcca19666cb50e37b4042a056af831a84046ac4476ba0660da0f6056abcc07e7b10561cda8b421507f0f12c57a332871a4f75a819492299b5026ac49238c66154062f27ac835a889e288f50c7ae1f27b82c852308587803b5d48394405dc49ba488330549a83af887b0ba2eb66301b5b4ff7da8a5d932d48c3f9504a098fcabb81a84046a44416ba0660da00e046abc60cab117c24d02e20ab643332148675a49254d1b9fea503384544b312415088248a4cb72a839da1aae16a2a09d439d786e00e5ab54922b10a9072981ba08346556703b0135dc3b0436f4f088b434f7e38ea288e2080df604b14c4b4c2dcd969166aca924d8c4dc5f85340809d20879d620cd1a20cd8b865d85176ca98534817e1021711261bbdd222d9582349eea48335ec482ac606a448cc80ee64873b435480bd113e55bfd81a3b501c2156cf71ba6967a9012a48ba852a6ecc30ac2c404499c608b9509880b96ffd2a821ad96919666cb4833b054125962eeaf421a840469c4396b90660d908e0469bcc0458693147930e3b1c6c154e00c0a470a55b9f2c0531d67468868b60267c4883c1923fe0669acc359889ea84070c61a6b9c230b42f8680666a9062581b908234910a72770f40271a4ec92c2841266699ef8f0ea3c1fa1303228f8a26598a5d932cc0c2595c49298faab6006a1e0376403792636cf61ce8afcadcdd9ee409717073a07bc6ea6fbda1ed6cd139bcc9e4a6ed7263507e6b46d7ea4b7d44a52bee5012b94ec9955d29324662967b90345178570d4b4079717ead90f1157492693762d466232503892ce3c011c7eb4a6498131440ed0438a0ae9323005444e3274a5841c8fcf4501b3588987d8dd83228f90a0e3613ac4f4d8cf46162ed1410423cc4802c5eda0134412e9788af5e4361206db96734d3c8d12e1581b6822524dd03289790a1fc5987184c9627674e0e15d322388f2b6c7d44dac15920cbe4ab44b8541d258aa722685c70500860718403d817fe5e6670742a4213ce4497c0c9ba08cc996a803738fc3f588ce005d608fd649eaa09429e05e1de6eb422bc3edc5219f00a95ecc17c5caeff08ea38f33434180ecafc7f9b2bcc333fb094c890e5484f88fd72fd147b6cd4a513037ce22787a88a8b0748868248ce19d4a4461c05223b8496073714c43489b0a17dea54bffd255385d19d14c110b8422e5106f07ef51028d05121110436620e1fab118ab8ad883c709033201a48c9160d881cd8301c492c2138a2282ac2008fba3bb6c4c8dba90828bedabeba32bb9ef0b9e34b2c056380cfe5cba50e9d4b721441a7617e14985cdcdfd231185f3b5db0bb2212292c27bec0b49c234647b64f799574a7929b0e530292d87e7e50c712e3c887729333133f70818c06f720226cfdd507002e41d705902aa082618468a2a9382a362646f35ee64c0afc1b97bed03376e1240c92a707bc8cc7e12c596efb96dc0cb0dae17410671a61e2c02ef8dc919ca1ad68222069b12216f8749c4b18250e6e134c50c8a30867947215238086d2024921e8769c742692c277383b8d08269a039a412773c70002881b4c760752e9fc99c9b69304988f427983e9f05240b1e03e5513cfa3072e11cc345c690e80bb294c90042092bede28e3c32eb086d8806ca558208059380ace2eb105962162886a078705e62dc81c13917b96323b340553e0b1c94c3a960c821afdf100c8822c6a2ec523501c78836d9052feadc31e0e91fcc83497dcc0f31731846cc1ea198d38813808c304401684e9b29541a118d9417b2041ab16c64d1409599078e26c39a78304c765120b8980ec51df20b270c9933c08fb924a19d07eaa013437855c87d40cb41f75199a018011bbc5d2801c8a4877f09078a11ebc3cf118c205970a1f34541954c0382a943058e521842d0808ce3d3a819c44d8256c7247835066b97af0aea22681e2844eadf38c26d0dce02c598057505c64142d00ba934985ba36423eac12070e5c9a2200495712055e0500d3c116842b15151714da825300bfc51c81ae0d2108e8043154538c284be68413da2907f4101732d81464c956794020dfd82c1415061129afa8529269c4903a40934ade723a00057e560a0ce8081cd12e011f89e161685eec14d1f5cc4e48f261416f8689e99cbcfd077b7d437d62aeea5b8c193e28eca6880cc07b641a99a20848d34d1fd3ee4a29d86a96efb2a8bdac9a09fb6c15ebd81df8b752f6614201670ffebd3648a7b5f251290ad460f52e3663db7edf6c27edb4f63dd8e33e5b683b4d71b80881fa4314980cd1b761e1c9eefb8edf17fd9b833e8b101f88fbfa6c03a3ec207f88bfc000718a271d5dd6e43bdb08eaf2a49a24ceb4196c15a07a99761a6c32418625b29e9853de40ec268e8877db0bd37c8a260e80ffba26dbc21f86fc8705d0ccef6f3fc7e62cf69d87b4aac04eeb8a0f808857d73bd4be782ebdd58777f092919dc319ccdd23b419c7903f848f88191f1004a169a789ae18709705f6e64ee5fb3be67ae70439b8f86df788bcf7c2c03efc6d56438c72f44c8015529b8ef8f9ebee1fa51841f1670c6cf8f78017f7542dca07dcac64fdfbe2205d1e1713cdc45c1ad9d593ba78e5306d8de739ebee133c76c82447ecb990935dc371072b37f3ca40ffdfbec913451e8f2fb25fe350b8e9bb73de11729cbef72491baee0a3bd06b6439f3fcf879a6b60e206d31e9964db8ebc47dc8fc6af1c989de50d5cb5925f6920938b7c39b8047b37c1912087d95414c5dc89e766b23cd36a8ef3cd7b99438d397843b7a1c175913780af0417ae1fc7c3d485c73154519ac1e9805f30c0f5bcc1a007e723ca10bba0603048fa031578e0989e01000a0077dc70312eff78be0f47f839071996dc70851f385880c392172ebaf972d14d2e93e2d7185c9de242e66c7427dc2ea5331ceb7c30c079e4811270f21ed9ed7a5c880e9dc796a33de7e96bcb79f836c1afd5f84449b9e26cf77a9b7b34ff30acc08ad3453eb32242f21e7a7e1f2e70d6ebc371cb327865195e3278a9f0c942950dd238cb3c80e4664cb6b9b18a14ac4b0f3e901b0cd3440853015470f058f2fb3890571612b363aeaae256d6b8f84a214f3d70802ba15b65b458286875e693c7874fe341d853f088fb4a67413f72d3ccef43b3a6fea01ff4a165f1eb1b50fbb8dd1aab6112a60395a461940e7b3880ebc5bd28353ff2c3e5cdf20b6f5b95bb321eab16773cb611aa555787ef86ad5b36d8a19c71453c781e0aa74d5a26ba31aeab2c15dd6354c857527d94141cf2485435095833f587f03553fe144f8c15d2bdcc83990a339d255e1a8643ed46bda41f0cb0266938ccfca1d74f06c3d0efc9eac885d0120fcb3b7ea167948187669367dc65fbfbf3185712cd3cb4a89e32534bc9ef2ea6dc2135abd49f7c4ea7b8c52e97e476a4c28cd78192fa344694d1f7e3c130eeb96e3ac02d261f8623c1270c07fe7010b8a9e70dd2413febe147872095aed70bfc01824718965e9a0e45f43459a758a995595969523ef1bb2dd7504b1225efb535c36de51c879a4ed17cf7110cf5711b17e0bb98630fb78efa510f06c1cb86307cf8907488b54aa37e0c93a95cb8bcf10073470a361cc277e542eb9a4e91f70c56754ca39c3e4098b3f11d1c730d868172784c21c3f99c96148e7e95c2f117a60633d891d7da6d5ebfa66de41dfa046787c026f9ef4b610f4cc955c7d2355fbfa655e43df3821e94881f47fd6488288f41543fcea274e00ef47098f62098c3186a058aa6a7a1a9e1130e065e7f98646064238cfe92569192171811d788e1117539b9d26f7add66d3194e59f1c3f98dc6b79038ab62da25ac2a3c017353b630e612397da40defe347b9eee4976ce47cd935af69e63f3e23528c1116c872438b0e16dd41c2b4c67360ec64b5257a302e6abc027a9eb6422426ff214c83f26308450eab4c821b400ca498f560cdba49b02e079793e06ba1013bf20b655bf03d42fe5c10c27c3c069fc68b064f387bd6515bfc098271c65f179246f03b8cf1e161a4e5b9fe86e51ac9af42d179cd33b09c6b7d647e82d974904f580c5bf92990bc0963bd1281c7e7e1a27bedb3faf9b5eebf9b46c5c9b8d90f3c895622927f5e7112aed492e7d45ed79237beea2d4b09a532cd57b73ca6225ce021f3d48b7dec32cd57b73ca66dadd12c1dc729d37c75cb63aacf1acd520ea94cf3d52d8fa9496b344bc9a332cd57b73ca642add12c9d0b28d37cb965ce8c72b76e416f925f66cf6bcfaaeb3caddc6ecfdb9c57dbe0770f242230e220f15361fe8c982eb89de9894522bcb34a584eab4deaf3abd6ae9e5fb54d6d7ee2a6d9ab76f6e2d2d23c57b75a355fa62e169f5410ac0af9ea362f083b7dad02c582a80813760ba8c6cb0bff5dadb179fe2271aae732f1ef6b8efde217a933c6ad50ffaee6d8227d913a77612bd4bfab3976055fa4ce944385fa7735c74ed88bd4e9f057a87f5773ecffbc489d1b4c15eabfdfdc2a8cd52deb82b9bad56a015dddb626a8d490e6c2ca927496aa568a64a9be2a87a58a9af0e51fcb949c1dd57af340ce4251aaad7f7fa96af547971ae45f9affbae60f9257321e2dc62a4ad921ff058dc66fbffd3f0d56e2d1
dcf3246304273de131392437340def9b17f1ae931e9184fe43e6f2edf085cace	0	\\x0ae3a5e74990733e89659a47ba4747be85659a47ba4747bec1bd5d9fbf3e47bebb0ef77bc46347be89659a47ba4747bef366bad3c95a47be89659a47ba4747bedd1d0413935f583e6c3965c1fb343bbe3a0bf40eeb80f4bd4de09164df1d073e19f8404cf8c2f0bd0f608d1699fd33be85659a47ba4747be6c3965c1fb343bbedd1d0413935f583e333b317a6ce233bea9450312c275f2bd50b50bccb90b053e08b5e7dd9f5cf0bdc1bd5d9fbf3e47be3a0bf40eeb80f4bd333b317a6ce233be333eb6eef97c543ea90169aa4e3334bebd4202c4a22deebd423a1845d983083ebb0ef77bc46347be4de09164df1d073ea9450312c275f2bda90169aa4e3334be486a751e7973583eb1a223a958493bbe9ec4e00668b3e7bd89659a47ba4747be19f8404cf8c2f0bd50b50bccb90b053ebd4202c4a22deebdb1a223a958493bbedd1d0413935f583e0f608d1699fd33bef366bad3c95a47be0f608d1699fd33be08b5e7dd9f5cf0bd423a1845d983083e9ec4e00668b3e7bd0f608d1699fd33bed3b939300576543e
de42b188bced4487ade0e500e73bc0e3e31a93f91c883507969a5acca79c9acd	0	\\x956479e17ffdb53de4f7f9528150633dc19d0c7371afa13d7cc6d43e2f59a33df5beca060143af3d38b730388992b03d0345d759c3ffb13dbdb4ef0c5ea3b23d0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
ed745aadef04883bd811c69e78492e22d7982c6c0dd6ab346a9fff54e9a2ccca	0	\\x0000000000001040000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010400000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000104000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001040000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010400000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000104000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001040
f45240e96a553fb5d1562cb6b94e56b72f9be1fdfdea3000c732bc3bc4e59614	0	\\x3a8c30e28e79453e00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000003a8c30e28e79653e
fc53a835d5f8ed704dcfd391e8a67a8c8ce92f3226e488c26a00450c2335cc34	0	\\x17480e1aa546113f662fae55e647123f3681f949e40a503fc0321c97fecf523ffe137dd252675c3f703fe8acad105e3f1cda36e65ccb603f6810c62c425a613f3048b50725a0563e4851596c8e220ebfef35be0b574e893e48e5b848a39cb1bea4fde1fcd3dea03eff1d5bb697c7ae3ee604b5d3e37f91be
\.


--
-- Data for Name: arrays; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.arrays (sha256, dtype, shape, bytes) FROM stdin;
10ecf17b47415687f16dadd1ba74b00b429f4c217feae7ad8710dea62908c78e	<f8	[7,3]	168
1410734972aa6daf5c8fc40abab7007293961ba3efd4031cdf38c82203d0be2d	<f8	[5]	40
14a3493bd2da9f72a1109351ff49ca51b582fb764937416f7b0be879c9be726f	<f8	[14]	112
17ee104aa70530460c570c0985a39448b67f0aa228a30f36fba3b062b3a17a40	<f8	[80,3]	1920
2b3146e8bd3ad156d677323ea1a44fa26c00e9e5cf2f8d3d1e15781a644e94e5	|u1	[9988]	9988
33e35328ff2ac4becffdcf71a11174c97533147d5188b311ae0df78b0fa1cd99	|u1	[16396]	16396
3643d71cb5a8adc733139cefe80d3ae3091882c886d05bd7f64968450b4ecafe	<f8	[80,3]	1920
365ab205f4d5940016e2ca2b55963b312b48f1c40e936e34c0fe3ecca82f85a5	<f8	[7,3]	168
399fe6efc3e9228053c782bc487cfb8786784579dd32e75ddb13bf5be750e24c	<f8	[7]	56
3a104d6d088bfa63c019881ef2a0b58041561f8125c802ab6a8d5cb6e14f2212	<f8	[7,3]	168
3c767e6062930333113ba0d2d4eb4b99f316f2e897107e207f6d32b0c728f02b	<f8	[3,3]	72
3d637c5bc87492729179fa9baa2a7fab3864543697764ee9d515935e88770ca3	<f8	[10,10]	800
446308bdbbc0a4b4bd66ffe604d1095de4f1b85d6f9d5adee5a7e67397639432	<f8	[7,3]	168
45200025f1eb7cf7914ea9565b0fedd0235a7ba75c1f773c7feebd26a35eff18	<f8	[10,3]	240
46bb0cac8ab7801ded4692e6f461bcdb613c6eb40e43866542d0c4484ff7552d	<f8	[7,3]	168
4739b8c4d7f670c618e3ecefcd10d53d38dd1e79bdc1a59f6aaffc9cc08ea3f1	<f8	[7]	56
5d481bb8e02b18c318945e82abda619a97676c7e81f80dd7cd126ccd20068e0d	<f8	[1,1]	8
613984088ea99f1c7417bca8f755c7df0eefb8b356b438720fe1f1f4ed0e48db	<i2	[32,32]	2048
618a875bea001d775a2ebe64dabdb64b95f26eec2bd90b059e28afe98b9f5747	<f8	[7,2]	112
63b2dddc8b9403e80a764732c424fde6d3faf1d8ba8d1ae68b46b43e038c43a1	<f8	[3,3]	72
65168e3aa5b51aa9dbd426adbaf930a6ca36675e796bf43bc6a0e0c77c32c689	<f8	[7,7]	392
6c3ca3b9eb545f5f1a312687401fc61062a4790be00917d04bd8b59364db4882	<f8	[1]	8
74994f0b75dadf94d26128172f910aef2abd3227e62cb66fa2883faec0b28777	<f8	[15]	120
796dac08da302d746ee2df24e886941b2287cb86ac98b5bca41987651cc7c4a7	<f8	[7,7]	392
7b66cc700acb26356b64adf5c8478fba913af305c51e5b94fad3d965a11985a1	<f8	[17]	136
849b127166e0a6f4e573347aed14904273879296bd1a6a1b2f3d192b7dc0b5b2	<f8	[15]	120
8bf19177d3035b2bb41048d09a97ec7541afcfc31256dd341ed5500726f6f0f2	<f8	[7,7]	392
8c9f0e110c05ba5481e6d864e0712e66dd8871f6490a435c109147775b9050be	<f8	[32,32]	8192
91a2119c230b32cf6bb1e913d1631e8bbf23bd10d2b262738744fadbfb191b0f	<f8	[7,7]	392
9386e9a534971adb5aebaa38e70fbc7f4f7bba488948b160b7e7edc3df062c2a	<f8	[3]	24
97bc94e517cb1b427f69987ec7e5f89f626d958365679521f87ec807ef99cd47	<f8	[32,32]	8192
9e27fee8fb7a557560af5ffc12f27aad45202f8188ac908cc5b8854fa7c2b880	<f8	[14,14]	1568
a858274113e063a0de3531d46448e363d6748b4e21b8d7ef7659bf0618ed0bfd	<f8	[7,3]	168
a919e9a55d5834ae5d2cc79810083ee7a30cc1b0e4d0dbc1f8abc15ea59d1099	<f8	[7,7]	392
b0a9a82e38aec8c68baa89588e47aefb311624e1e95ba01440ea35bce48b0502	<f8	[7]	56
b20e8984ffbb6583ccf7ea149edabc009ba07c14912940f7de2a816b754501aa	<f8	[3,3]	72
b2baef69639dededc25ca6e65491ed0b333b23b5629091b141ee93b1cc9df401	<f8	[10]	80
bc3c4a1f17bd060dc39926073161cb69681985caacfaf156872f2067dc602739	<f8	[13]	104
bd6b8406db46692cbbe5a58ea88b2601cceacf0ccf453a1d6984a457d1bd381f	<f8	[10]	80
c2f116d87daecc46a002273a6f4d4618a821871c6df0184991995d4dff5505b9	<f8	[7,7]	392
c9e07c2f699a6d5b1ca46fcf7db74361e4fe49663fa29e08d140493f28cf348c	<f8	[15]	120
ceac8c37c79a356252cee5effeaa8935bf921b71870a9c4440d8b56f7de13eb0	|u1	[5890]	5890
d25cf1304a2e2ab96a0f8ffdeaa6859b46372b4f29aaef12246f06f6f6ac6459	<f8	[80,3]	1920
d537c20f379d2c7a092b46efab7110b2ccc616236eea687a97f1a4b2e65366a2	<f8	[15]	120
d98f7021fb42679dd6aff655cb9febc50ac9ba266fce50d1df1597187dc19e84	|u1	[8389]	8389
dcf3246304273de131392437340def9b17f1ae931e9184fe43e6f2edf085cace	<f8	[7,7]	392
de42b188bced4487ade0e500e73bc0e3e31a93f91c883507969a5acca79c9acd	<f8	[15]	120
ed745aadef04883bd811c69e78492e22d7982c6c0dd6ab346a9fff54e9a2ccca	<f8	[7,7]	392
f45240e96a553fb5d1562cb6b94e56b72f9be1fdfdea3000c732bc3bc4e59614	<f8	[3,3]	72
fc53a835d5f8ed704dcfd391e8a67a8c8ce92f3226e488c26a00450c2335cc34	<f8	[15]	120
\.


--
-- Data for Name: budget_identity; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.budget_identity (id, created) FROM stdin;
a93cc339-a6a3-41e7-9dca-35ebd4b83b85	2026-12-21 04:37:43.705413
\.


--
-- Data for Name: entries; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.entries (id, kind, name, ref, "time", author, message, summary) FROM stdin;
1	design	small	small@1	2026-12-21 04:37:44.08924	fixture	Seven segments	7 segments, 6 m, 32 px, lyot, 4 to 10 λ/D at 500 nm
2	matrix	piston	piston@1	2026-12-21 04:37:44.259296	fixture		7 rows (piston), floor 6.59e-05, diagonal 1.94e-08 to 7.42e-08 per nm²
3	matrix	pairs	pairs@1	2026-12-21 04:37:44.294754	fixture		14 rows (piston, tip), floor 6.59e-05, diagonal 1.87e-08 to 1.03e-07 per nm²
4	matrix	given	given@1	2026-12-21 04:37:44.326361	fixture		3 rows (piston), floor 4e-11, diagonal 0 to 4e-08 per nm²
5	covariance	noise	noise@1	2026-12-21 04:37:44.387685	fixture		7 rows, σ 11.7 to 25.31 pm, mean -1.575 to 14.22 pm
6	covariance	thermal	thermal@1	2026-12-21 04:37:44.434986	fixture		7 rows, σ 50 pm
7	covariance	both	both@1	2026-12-21 04:37:44.47243	fixture		7 rows, σ 75.91 to 79.15 pm, mean -1.575 to 14.22 pm
8	run	\N	run@1	2026-12-21 04:37:44.610926	fixture		evaluation on piston@1: mean 6.59e-05
9	run	\N	run@2	2026-12-21 04:37:44.64595	fixture		evaluation on given@1: mean 4.037e-11
10	run	\N	run@3	2026-12-21 04:37:44.786311	fixture		allocation of 1e-10 on given@1: 12.76 to 25.52 pm
11	covariance	allocated	allocated@1	2026-12-21 04:37:44.797817	fixture		3 rows, σ 0 to 25.52 pm
12	run	\N	run@4	2026-12-21 04:37:44.907972	fixture		validation of run@3: agrees
13	budget	stability	stability@1	2026-12-21 04:37:45.074036	fixture		4 terms, target 0.01 on piston@1
14	run	\N	run@5	2026-12-21 04:37:45.092785	fixture		budget stability@1: mean 6.59e-05
15	tag	\N	stability@1	2026-12-21 04:37:45.115433	fixture		tag PDR
16	budget	stability	stability@2	2026-12-21 04:37:45.219711	fixture		4 terms, target 0.01 on piston@1
17	run	\N	run@6	2026-12-21 04:37:45.23855	fixture		budget stability@2: mean 6.59e-05
18	tag	\N	stability@2	2026-12-21 04:37:45.26325	fixture	Moved	tag PDR, moved from stability@1
19	design	outer/small/dark_hole.outer=8	outer/small/dark_hole.outer=8@1	2026-12-21 04:37:45.403412	fixture		7 segments, 6 m, 32 px, lyot, 4 to 8 λ/D at 500 nm
20	matrix	outer/small/dark_hole.outer=8/matrix	outer/small/dark_hole.outer=8/matrix@1	2026-12-21 04:37:45.407082	fixture		7 rows (piston), floor 5.027e-05, diagonal 2.78e-08 to 1.08e-07 per nm²
21	run	\N	run@7	2026-12-21 04:37:45.411839	fixture		allocation of 0.01 on outer/small/dark_hole.outer=8/matrix@1: 1.15e+05 to 2.261e+05 pm
22	run	\N	run@8	2026-12-21 04:37:45.528374	fixture		allocation of 0.01 on piston@1: 1.383e+05 to 2.704e+05 pm
23	trade	outer	outer@1	2026-12-21 04:37:45.542595	fixture		4 points, 2 infeasible
24	design	dug	dug@1	2026-12-21 04:37:45.589352	fixture		7 segments, 6 m, 32 px, lyot, 4 to 10 λ/D at 500 nm, assumed floor 2e-11
25	matrix	assumed	assumed@1	2026-12-21 04:37:45.629177	fixture		7 rows (piston), assumed floor 2e-11, diagonal 1.91e-08 to 7.29e-08 per nm²
26	run	\N	run@9	2026-12-21 04:37:45.713785	fixture		allocation of 1e-10 on assumed@1: 12.52 to 24.49 pm, with an assumed floor
27	matrix	pointing	pointing@1	2026-12-21 04:37:45.746999	fixture		10 rows (piston, global:tip, global:tilt, global:defocus), floor 6.59e-05, diagonal 8.47e-09 to 7.42e-08 per nm²
28	covariance	jitter	jitter@1	2026-12-21 04:37:45.774514	fixture		1 rows, σ 0.01 mas
29	run	\N	run@10	2026-12-21 04:37:45.954472	fixture		evaluation on pointing@1, in 2 zone(s): stability 8.738e-08
30	budget	steady	steady@1	2026-12-21 04:37:46.110083	fixture		2 terms, stability target 1e-06, 5e-07 in 2 zone(s) on piston@1
31	run	\N	run@11	2026-12-21 04:37:46.125275	fixture		budget steady@1, in 2 zone(s): stability 1.958e-07
32	run	\N	run@12	2026-12-21 04:37:46.631513	fixture		validation of run@11: disagrees
33	export	\N	run@11	2026-12-21 04:37:47.306317	fixture		zones.xlsx
34	loop	zwfs	zwfs@1	2026-12-21 04:37:47.336074	fixture		zernike sensor, V = 5, batch, best exposure
35	covariance	walk	walk@1	2026-12-21 04:37:47.387669	fixture		7 rows, σ 2 pm/sqrt(s), a random walk
36	covariance	left	left@1	2026-12-21 04:37:47.541705	fixture		7 rows, σ 6.145 to 6.757 pm
37	run	\N	run@13	2026-12-21 04:37:47.680138	fixture		allocation of 1e-10 on assumed@1: drift under zwfs@1, at 0.56 s, with an assumed floor
38	run	\N	run@14	2026-12-21 04:37:47.936906	fixture		validation of run@13: agrees, with an assumed floor
39	budget	wavefront	wavefront@1	2026-12-21 04:37:48.011586	fixture		4 terms, target 122 nm, 1 more case(s)
40	run	\N	run@15	2026-12-21 04:37:48.018256	fixture		budget wavefront@1: total 51.66 nm
41	run	\N	run@16	2026-12-21 04:37:48.027446	fixture		budget wavefront@1, case miri: total 55.93 nm
42	budget	wavefront	wavefront@2	2026-12-21 04:37:48.122448	fixture		4 terms, target 122 nm, 1 more case(s)
43	run	\N	run@17	2026-12-21 04:37:48.133169	fixture		budget wavefront@2: total 51.66 nm
44	run	\N	run@18	2026-12-21 04:37:48.14175	fixture		budget wavefront@2, case miri: total 55.93 nm
45	export	\N	run@17	2026-12-21 04:37:48.331691	fixture		cases.xlsx
46	export	\N	run@6	2026-12-21 04:37:48.493638	fixture		book.xlsx
47	export	\N	run@6	2026-12-21 07:31:33.766274	fixture		review.xlsx
48	export	\N	run@6	2026-12-21 07:31:33.977907	fixture		page.html
\.


--
-- Data for Name: entry_arrays; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.entry_arrays (entry_id, role, sha256) FROM stdin;
1	centres	618a875bea001d775a2ebe64dabdb64b95f26eec2bd90b059e28afe98b9f5747
1	lyot_stop	8c9f0e110c05ba5481e6d864e0712e66dd8871f6490a435c109147775b9050be
1	pupil	97bc94e517cb1b427f69987ec7e5f89f626d958365679521f87ec807ef99cd47
1	segments	613984088ea99f1c7417bca8f755c7df0eefb8b356b438720fe1f1f4ed0e48db
2	centres	618a875bea001d775a2ebe64dabdb64b95f26eec2bd90b059e28afe98b9f5747
2	linear	4739b8c4d7f670c618e3ecefcd10d53d38dd1e79bdc1a59f6aaffc9cc08ea3f1
2	matrix	91a2119c230b32cf6bb1e913d1631e8bbf23bd10d2b262738744fadbfb191b0f
3	centres	618a875bea001d775a2ebe64dabdb64b95f26eec2bd90b059e28afe98b9f5747
3	linear	14a3493bd2da9f72a1109351ff49ca51b582fb764937416f7b0be879c9be726f
3	matrix	9e27fee8fb7a557560af5ffc12f27aad45202f8188ac908cc5b8854fa7c2b880
4	matrix	f45240e96a553fb5d1562cb6b94e56b72f9be1fdfdea3000c732bc3bc4e59614
5	covariance	796dac08da302d746ee2df24e886941b2287cb86ac98b5bca41987651cc7c4a7
5	mean	399fe6efc3e9228053c782bc487cfb8786784579dd32e75ddb13bf5be750e24c
6	covariance	65168e3aa5b51aa9dbd426adbaf930a6ca36675e796bf43bc6a0e0c77c32c689
7	covariance	a919e9a55d5834ae5d2cc79810083ee7a30cc1b0e4d0dbc1f8abc15ea59d1099
7	mean	399fe6efc3e9228053c782bc487cfb8786784579dd32e75ddb13bf5be750e24c
8	distribution	c9e07c2f699a6d5b1ca46fcf7db74361e4fe49663fa29e08d140493f28cf348c
8	rows	10ecf17b47415687f16dadd1ba74b00b429f4c217feae7ad8710dea62908c78e
9	aberration	9386e9a534971adb5aebaa38e70fbc7f4f7bba488948b160b7e7edc3df062c2a
9	distribution	6c3ca3b9eb545f5f1a312687401fc61062a4790be00917d04bd8b59364db4882
9	rows	b20e8984ffbb6583ccf7ea149edabc009ba07c14912940f7de2a816b754501aa
10	distribution	1410734972aa6daf5c8fc40abab7007293961ba3efd4031cdf38c82203d0be2d
10	rows	3c767e6062930333113ba0d2d4eb4b99f316f2e897107e207f6d32b0c728f02b
11	covariance	63b2dddc8b9403e80a764732c424fde6d3faf1d8ba8d1ae68b46b43e038c43a1
12	distribution	1410734972aa6daf5c8fc40abab7007293961ba3efd4031cdf38c82203d0be2d
12	histogram	d25cf1304a2e2ab96a0f8ffdeaa6859b46372b4f29aaef12246f06f6f6ac6459
14	distribution	849b127166e0a6f4e573347aed14904273879296bd1a6a1b2f3d192b7dc0b5b2
14	rows	10ecf17b47415687f16dadd1ba74b00b429f4c217feae7ad8710dea62908c78e
17	distribution	849b127166e0a6f4e573347aed14904273879296bd1a6a1b2f3d192b7dc0b5b2
17	rows	10ecf17b47415687f16dadd1ba74b00b429f4c217feae7ad8710dea62908c78e
19	centres	618a875bea001d775a2ebe64dabdb64b95f26eec2bd90b059e28afe98b9f5747
19	lyot_stop	8c9f0e110c05ba5481e6d864e0712e66dd8871f6490a435c109147775b9050be
19	pupil	97bc94e517cb1b427f69987ec7e5f89f626d958365679521f87ec807ef99cd47
19	segments	613984088ea99f1c7417bca8f755c7df0eefb8b356b438720fe1f1f4ed0e48db
20	centres	618a875bea001d775a2ebe64dabdb64b95f26eec2bd90b059e28afe98b9f5747
20	linear	b0a9a82e38aec8c68baa89588e47aefb311624e1e95ba01440ea35bce48b0502
20	matrix	c2f116d87daecc46a002273a6f4d4618a821871c6df0184991995d4dff5505b9
21	distribution	74994f0b75dadf94d26128172f910aef2abd3227e62cb66fa2883faec0b28777
21	rows	a858274113e063a0de3531d46448e363d6748b4e21b8d7ef7659bf0618ed0bfd
22	distribution	fc53a835d5f8ed704dcfd391e8a67a8c8ce92f3226e488c26a00450c2335cc34
22	rows	46bb0cac8ab7801ded4692e6f461bcdb613c6eb40e43866542d0c4484ff7552d
24	centres	618a875bea001d775a2ebe64dabdb64b95f26eec2bd90b059e28afe98b9f5747
24	lyot_stop	8c9f0e110c05ba5481e6d864e0712e66dd8871f6490a435c109147775b9050be
24	pupil	97bc94e517cb1b427f69987ec7e5f89f626d958365679521f87ec807ef99cd47
24	segments	613984088ea99f1c7417bca8f755c7df0eefb8b356b438720fe1f1f4ed0e48db
25	centres	618a875bea001d775a2ebe64dabdb64b95f26eec2bd90b059e28afe98b9f5747
25	matrix	dcf3246304273de131392437340def9b17f1ae931e9184fe43e6f2edf085cace
26	distribution	de42b188bced4487ade0e500e73bc0e3e31a93f91c883507969a5acca79c9acd
26	rows	446308bdbbc0a4b4bd66ffe604d1095de4f1b85d6f9d5adee5a7e67397639432
27	centres	618a875bea001d775a2ebe64dabdb64b95f26eec2bd90b059e28afe98b9f5747
27	linear	b2baef69639dededc25ca6e65491ed0b333b23b5629091b141ee93b1cc9df401
27	matrix	3d637c5bc87492729179fa9baa2a7fab3864543697764ee9d515935e88770ca3
27	pm_per_unit	bd6b8406db46692cbbe5a58ea88b2601cceacf0ccf453a1d6984a457d1bd381f
28	covariance	5d481bb8e02b18c318945e82abda619a97676c7e81f80dd7cd126ccd20068e0d
29	distribution	7b66cc700acb26356b64adf5c8478fba913af305c51e5b94fad3d965a11985a1
29	rows	45200025f1eb7cf7914ea9565b0fedd0235a7ba75c1f773c7feebd26a35eff18
31	distribution	d537c20f379d2c7a092b46efab7110b2ccc616236eea687a97f1a4b2e65366a2
31	rows	3a104d6d088bfa63c019881ef2a0b58041561f8125c802ab6a8d5cb6e14f2212
32	distribution	d537c20f379d2c7a092b46efab7110b2ccc616236eea687a97f1a4b2e65366a2
32	histogram	3643d71cb5a8adc733139cefe80d3ae3091882c886d05bd7f64968450b4ecafe
33	snapshot	2b3146e8bd3ad156d677323ea1a44fa26c00e9e5cf2f8d3d1e15781a644e94e5
35	covariance	ed745aadef04883bd811c69e78492e22d7982c6c0dd6ab346a9fff54e9a2ccca
36	covariance	8bf19177d3035b2bb41048d09a97ec7541afcfc31256dd341ed5500726f6f0f2
37	distribution	bc3c4a1f17bd060dc39926073161cb69681985caacfaf156872f2067dc602739
37	rows	365ab205f4d5940016e2ca2b55963b312b48f1c40e936e34c0fe3ecca82f85a5
38	distribution	bc3c4a1f17bd060dc39926073161cb69681985caacfaf156872f2067dc602739
38	histogram	17ee104aa70530460c570c0985a39448b67f0aa228a30f36fba3b062b3a17a40
45	snapshot	ceac8c37c79a356252cee5effeaa8935bf921b71870a9c4440d8b56f7de13eb0
46	snapshot	d98f7021fb42679dd6aff655cb9febc50ac9ba266fce50d1df1597187dc19e84
47	snapshot	33e35328ff2ac4becffdcf71a11174c97533147d5188b311ae0df78b0fa1cd99
\.


--
-- Data for Name: exports; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.exports (id, token, path, sha256, run_id, version_id) FROM stdin;
33	d0be0674-b15b-40ce-bba1-89285cd062d9	zones.xlsx	97034d2dba9b7a5cdea79d7d9f26bb2dfffe54b9842b444c752802427318bdb7	11	\N
45	54d5b199-5116-412b-b950-0b5cc1b6813b	cases.xlsx	7aa0f3f88823dde16cfbb30491d430fae2d5cbd1aec8bbc8360dbded43803591	17	\N
46	b8920eb0-0b6c-4a83-8e10-5abbdbd445a8	book.xlsx	8697fe46257f03b9b75b6663457acbfc57c8543f026bd41401db461466590496	6	\N
47	3f2d309a-78a7-47ab-a577-20d7a4564a66	review.xlsx	f48cd6ce05613dbcf7eaca152ebd16e7910d0a257aedc34a0d6440ca374c2145	6	\N
48	882a7167-8d74-4e52-9e46-94038078dd3a	page.html	d8a794144b75b60baeeb7b92b332b06091d68539467c281c59186125eb91fb52	6	\N
\.


--
-- Data for Name: names; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.names (name, kind) FROM stdin;
allocated	covariance
assumed	matrix
both	covariance
dug	design
given	matrix
jitter	covariance
left	covariance
noise	covariance
outer	trade
outer/small/dark_hole.outer=8	design
outer/small/dark_hole.outer=8/matrix	matrix
pairs	matrix
piston	matrix
pointing	matrix
small	design
stability	budget
steady	budget
thermal	covariance
walk	covariance
wavefront	budget
zwfs	loop
\.


--
-- Data for Name: run_inputs; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.run_inputs (run_id, role, version_id) FROM stdin;
1	covariance	7
1	matrix	2
2	matrix	4
3	matrix	4
4	matrix	4
5	budget	13
5	estimate:cophasing	5
5	estimate:structure/thermal	6
5	matrix	2
6	budget	16
6	estimate:cophasing	5
6	estimate:structure/thermal	6
6	matrix	2
7	matrix	20
8	matrix	2
9	matrix	25
10	covariance	28
10	matrix	27
10	static	5
11	budget	30
11	estimate:drift	6
11	matrix	2
11	static	5
12	budget	30
12	estimate:drift	6
12	matrix	2
12	static	5
13	loop	34
13	matrix	25
14	loop	34
14	matrix	25
15	budget	39
16	budget	39
17	budget	42
18	budget	42
\.


--
-- Data for Name: runs; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.runs (id, entry_id, kind, matrix_id, parent_run_id, seed, basis, confidence, target, floor, mean, variance, std, p50, p90, p99, probability, margin, tightest_pm, median_pm, loosest_pm, parameters, details, software, recipe, sha256, rules, tightest_pupil_rms_pm, model_holds, unit, case_name, floor_assumed, metric, stability, approximate, zone_count, binding_zone, exposure_s, drift, tightest_rate) FROM stdin;
1	8	evaluation	2	\N	\N	\N	\N	0.01	6.590254498764523e-05	6.590369105354232e-05	2.9106560690672524e-16	1.7060644973350956e-08	6.590360450654088e-05	6.592561016627222e-05	6.594376091734949e-05	1	0.9999998846331132	\N	\N	\N	{"target":0.01}	{"details":{"contributions":{"modes":[{"contrast":1.1460658970941787e-09,"mode":"piston"}],"segments":[{"contrast":2.528498062906669e-10,"segment":1},{"contrast":-5.57563752182512e-10,"segment":2},{"contrast":-2.490831886419305e-10,"segment":3},{"contrast":7.892662656744507e-11,"segment":4},{"contrast":1.6627913535170163e-09,"segment":5},{"contrast":-1.0319096640109473e-10,"segment":6},{"contrast":6.133601794458775e-11,"segment":7}]},"eigenmodes":[{"contrast":2.215126100097812e-10,"cumulative":6.590276650025524e-05,"eigenvalue":8.421118713736812e-14,"mode":1,"pupil_rms_pm":18.873256782006344,"sigma_pm":50.937688519414515},{"contrast":5.343753396048684e-11,"cumulative":6.59028199377892e-05,"eigenvalue":3.174073738819808e-14,"mode":2,"pupil_rms_pm":18.113335927110064,"sigma_pm":47.81619801831898},{"contrast":7.023318075477956e-11,"cumulative":6.590289017096996e-05,"eigenvalue":2.929670539939198e-14,"mode":3,"pupil_rms_pm":19.95359491950371,"sigma_pm":52.743607646915535},{"contrast":7.723131958364374e-11,"cumulative":6.590296740228954e-05,"eigenvalue":2.5226178738033635e-14,"mode":4,"pupil_rms_pm":19.989902850176914,"sigma_pm":52.54909934546676},{"contrast":8.321449195601901e-11,"cumulative":6.59030506167815e-05,"eigenvalue":1.6205518161873965e-14,"mode":5,"pupil_rms_pm":28.82752510922511,"sigma_pm":75.65364612184179},{"contrast":6.139178158049781e-10,"cumulative":6.59036645345973e-05,"eigenvalue":1.5632741612703937e-14,"mode":6,"pupil_rms_pm":28.07229011022622,"sigma_pm":74.20833579872179},{"contrast":2.6518945024489743e-11,"cumulative":6.590369105354232e-05,"eigenvalue":1.377347700907496e-15,"mode":7,"pupil_rms_pm":53.902623451226304,"sigma_pm":142.4961744537267}],"estimate":1.1460658970941787e-09,"model_check":{"agrees":true,"doubted":[],"estimates":{"agrees":true,"difference":-6.307867290742655e-11,"exact_excess":1.0829872241867522e-09,"model_excess":1.1460658970941787e-09,"scatter":6.31814807993539e-11},"method":"the exact form for pistons","skipped":null,"tail":1.0,"warnings":[]}},"quantiles":{"0.999":6.59571511860848e-05,"0.9999":6.596824912703548e-05},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	a8ebd7c2fe6694779d1f5744b81dd25da9157e24144e0e9d1dcaf2c928c14a8d	1d14c79a9b62846621f17ef1ecdcbb4b10c9994a204be10729bbdfc2f069762e	2	\N	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
2	9	evaluation	4	\N	\N	\N	\N	\N	4e-11	4.037e-11	0	0	4.037e-11	4.037e-11	4.037e-11	\N	\N	\N	\N	\N	{"aberration":{"file":"a.npy","sha256":"fb4c2491227ec690639b93fe3f45b1a1d70c0931cb555b6d518cf5c8f4c10bf0"}}	{"details":{"contributions":{"modes":[{"contrast":3.7e-13,"mode":"piston"}],"segments":[{"contrast":1e-14,"segment":1},{"contrast":0.0,"segment":2},{"contrast":3.6e-13,"segment":3}]},"eigenmodes":[{"contrast":3.6e-13,"cumulative":4.036e-11,"eigenvalue":4e-14,"mode":1,"pupil_rms_pm":0.0,"sigma_pm":0.0},{"contrast":1e-14,"cumulative":4.037e-11,"eigenvalue":1e-14,"mode":2,"pupil_rms_pm":0.0,"sigma_pm":0.0},{"contrast":0.0,"cumulative":4.037e-11,"eigenvalue":0.0,"mode":3,"pupil_rms_pm":0.0,"sigma_pm":0.0}],"estimate":3.7e-13,"model_check":{"agrees":null,"doubted":[],"method":null,"skipped":"the matrix was not built here","tail":1.0,"warnings":[]}},"quantiles":{"0.999":4.037e-11,"0.9999":4.037e-11},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	1f59a70e525e57301a3ec862b3edf6204d326ed5787e145bb30b73aa7dd9f438	53825bb748ac1bd6d56516876ba5bb108042dbe37c755ef176f81d48b337d761	2	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
3	10	allocation	4	\N	\N	segment	0.99	1e-10	4e-11	5.302883445709755e-11	1.6975052731045255e-22	1.3028834457097555e-11	4.903089986991944e-11	7e-11	9.999999999999999e-11	0.99	\N	12.761678209143163	19.142517313714745	25.523356418286326	{"basis":"segment","confidence":0.99,"min":{"all":"1.0 pm"},"target":1e-10}	{"details":{"basis":"segment","eigenmodes":[{"contrast":6.514417228548778e-12,"cumulative":4.6514417228548775e-11,"eigenvalue":4e-14,"mode":1,"pupil_rms_pm":7.367958349360186,"sigma_pm":12.761678209143163},{"contrast":6.514417228548778e-12,"cumulative":5.302883445709755e-11,"eigenvalue":1e-14,"mode":2,"pupil_rms_pm":14.735916698720372,"sigma_pm":25.523356418286326},{"contrast":0.0,"cumulative":5.302883445709755e-11,"eigenvalue":0.0,"mode":3,"pupil_rms_pm":0.0,"sigma_pm":0.0}],"estimate":null,"estimate_quantile":null,"model_check":{"agrees":null,"doubted":[],"method":null,"skipped":"the matrix was not built here","tail":1.0,"warnings":[]},"notes":[],"scale":0.4659906017846561},"quantiles":{"0.999":1.3e-10,"0.9999":1.6000000000000144e-10},"warnings":["The coronagraph cannot see 2:piston: unconstrained, and the rest share the part."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	f51b5464d6ccdac8c861323a477991e7dc0ff11f3b0f243395b62acec6b86e3d	e4d871ecca98828678b2dba26a0acde421fa445a883f7ec92c15a22ebfb7f2a6	2	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4	12	validation	4	3	3	\N	\N	1e-10	4e-11	5.302883445709755e-11	1.6975052731045255e-22	1.3028834457097555e-11	4.903089986991944e-11	7e-11	9.999999999999999e-11	0.99	\N	\N	\N	\N	{"draws":1000,"e2e":0,"quadratic":false}	{"details":{"agrees":true,"checks":[{"agrees":true,"at":"tolerances","e2e":null,"empirical":{"agrees":true,"draws":1000,"mean":5.326324510771732e-11,"mean_score":0.5689469508583757,"model":"quadratic","probability":0.991,"std":1.2601695801005034e-11,"std_score":-0.732983129088629},"mean":5.302883445709755e-11,"optics":null,"statistics":{"agrees":true,"draws":1000,"mean":5.326324510771732e-11,"mean_score":0.5689469508583757,"std":1.2601695801005034e-11,"std_score":-0.732983129088629},"std":1.3028834457097555e-11}],"departure_pm":null,"e2e":null,"empirical":{"agrees":true,"draws":1000,"mean":5.326324510771732e-11,"mean_score":0.5689469508583757,"model":"quadratic","probability":0.991,"std":1.2601695801005034e-11,"std_score":-0.732983129088629},"hockey_stick":[{"quadratic":4.0001453337456786e-11,"wavefront_pm":0.15811388300841897},{"quadratic":4.000459585657229e-11,"wavefront_pm":0.28117066259517454},{"quadratic":4.0014533374567905e-11,"wavefront_pm":0.5},{"quadratic":4.004595856572295e-11,"wavefront_pm":0.8891397050194614},{"quadratic":4.014533374567906e-11,"wavefront_pm":1.5811388300841895},{"quadratic":4.045958565722951e-11,"wavefront_pm":2.8117066259517456},{"quadratic":4.1453337456790677e-11,"wavefront_pm":5.0},{"quadratic":4.459585657229508e-11,"wavefront_pm":8.891397050194614},{"quadratic":5.4533374567906744e-11,"wavefront_pm":15.811388300841898},{"quadratic":8.595856572295079e-11,"wavefront_pm":28.117066259517454},{"quadratic":1.8533374567906747e-10,"wavefront_pm":50.0},{"quadratic":4.995856572295078e-10,"wavefront_pm":88.91397050194614},{"quadratic":1.4933374567906749e-09,"wavefront_pm":158.11388300841898},{"quadratic":4.635856572295079e-09,"wavefront_pm":281.1706625951746},{"quadratic":1.4573374567906747e-08,"wavefront_pm":500.0},{"quadratic":4.5998565722950784e-08,"wavefront_pm":889.1397050194614},{"quadratic":1.4537374567906747e-07,"wavefront_pm":1581.1388300841897},{"quadratic":4.5962565722950783e-07,"wavefront_pm":2811.7066259517455},{"quadratic":1.4533774567906746e-06,"wavefront_pm":5000.0},{"quadratic":4.5958965722950785e-06,"wavefront_pm":8891.397050194615},{"quadratic":1.4533414567906745e-05,"wavefront_pm":15811.388300841896},{"quadratic":4.595860572295077e-05,"wavefront_pm":28117.06625951745},{"quadratic":0.00014533378567906747,"wavefront_pm":50000.0},{"quadratic":0.0004595856972295078,"wavefront_pm":88913.97050194614},{"quadratic":0.0014533374967906749,"wavefront_pm":158113.88300841898}],"model":"quadratic","optics":null},"quantiles":{"0.999":1.3e-10,"0.9999":1.6000000000000144e-10},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	070085a20b71978a0a845906a95ac43c5864f0088f2f847d03d110a27d98dd09	0c14de3983e294c329954090457d894d14c820625ae8413f53ed3b77e68b565e	2	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
5	14	budget	2	\N	\N	\N	\N	0.01	6.590254498764523e-05	6.590369405354232e-05	2.9106560690672524e-16	1.7060644973350956e-08	6.590360750654088e-05	6.592561316627222e-05	6.594376391734949e-05	1	0.9999998714790255	64333.84907852049	166097.82253212426	388547.7246477664	{}	{"details":{"confidence":null,"confidence_factor":1.0,"cross_term":0.0,"eigenmodes":[{"contrast":2.215126100097812e-10,"cumulative":6.590276950025524e-05,"eigenvalue":8.421118713736812e-14,"mode":1,"pupil_rms_pm":18.873256782006344,"sigma_pm":50.937688519414515},{"contrast":5.343753396048684e-11,"cumulative":6.59028229377892e-05,"eigenvalue":3.174073738819808e-14,"mode":2,"pupil_rms_pm":18.113335927110064,"sigma_pm":47.81619801831898},{"contrast":7.023318075477956e-11,"cumulative":6.590289317096996e-05,"eigenvalue":2.929670539939198e-14,"mode":3,"pupil_rms_pm":19.95359491950371,"sigma_pm":52.743607646915535},{"contrast":7.723131958364374e-11,"cumulative":6.590297040228954e-05,"eigenvalue":2.5226178738033635e-14,"mode":4,"pupil_rms_pm":19.989902850176914,"sigma_pm":52.54909934546676},{"contrast":8.321449195601901e-11,"cumulative":6.59030536167815e-05,"eigenvalue":1.6205518161873965e-14,"mode":5,"pupil_rms_pm":28.82752510922511,"sigma_pm":75.65364612184179},{"contrast":6.139178158049781e-10,"cumulative":6.59036675345973e-05,"eigenvalue":1.5632741612703937e-14,"mode":6,"pupil_rms_pm":28.07229011022622,"sigma_pm":74.20833579872179},{"contrast":2.6518945024489743e-11,"cumulative":6.590369405354232e-05,"eigenvalue":1.377347700907496e-15,"mode":7,"pupil_rms_pm":53.902623451226304,"sigma_pm":142.4961744537267}],"model_check":{"agrees":false,"doubted":[],"estimates":{"agrees":true,"difference":-6.307867290742655e-11,"exact_excess":1.0829872241867522e-09,"model_excess":1.1460658970941787e-09,"scatter":6.31814807993539e-11},"method":"the exact form for pistons","skipped":null,"tail":1.0,"tolerances":{"agrees":false,"difference":-0.006559661373395251,"exact_excess":0.0012187369338794234,"model_excess":0.007778398307274674,"scatter":0.006468714133137512},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00778 above the floor, but exact propagation gives 0.00122, for a mean contrast of 0.00218. Do not rely on these figures; `budget validate` measures it further."]},"notes":[],"raw_estimates":{"cophasing":[4.884384411632122e-10,7.655471912067107e-11],"jitter":[0.0,3e-12],"structure/thermal":[0.0,2.5825454969346477e-10]},"reserve":0.1},"quantiles":{"0.999":6.59571541860848e-05,"0.9999":6.596825212703548e-05},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00778 above the floor, but exact propagation gives 0.00122, for a mean contrast of 0.00218. Do not rely on these figures; `budget validate` measures it further."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	ee8c1ed74ca2e52423d7c8773b4e6b1b66780db3538be4116e967211bb5e0ad0	2f3543106c01d6f0e9ac2a5c33100af1f6b004af1dfb6a27e918a1235c464443	2	23885.737612699464	0	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
6	17	budget	2	\N	\N	\N	\N	0.01	6.590254498764523e-05	6.590369405354232e-05	2.9106560690672524e-16	1.7060644973350956e-08	6.590360750654088e-05	6.592561316627222e-05	6.594376391734949e-05	1	0.9999998714790255	1000	164812.5846304258	388547.7246477664	{}	{"details":{"confidence":null,"confidence_factor":1.0,"cross_term":0.0,"eigenmodes":[{"contrast":2.215126100097812e-10,"cumulative":6.590276950025524e-05,"eigenvalue":8.421118713736812e-14,"mode":1,"pupil_rms_pm":18.873256782006344,"sigma_pm":50.937688519414515},{"contrast":5.343753396048684e-11,"cumulative":6.59028229377892e-05,"eigenvalue":3.174073738819808e-14,"mode":2,"pupil_rms_pm":18.113335927110064,"sigma_pm":47.81619801831898},{"contrast":7.023318075477956e-11,"cumulative":6.590289317096996e-05,"eigenvalue":2.929670539939198e-14,"mode":3,"pupil_rms_pm":19.95359491950371,"sigma_pm":52.743607646915535},{"contrast":7.723131958364374e-11,"cumulative":6.590297040228954e-05,"eigenvalue":2.5226178738033635e-14,"mode":4,"pupil_rms_pm":19.989902850176914,"sigma_pm":52.54909934546676},{"contrast":8.321449195601901e-11,"cumulative":6.59030536167815e-05,"eigenvalue":1.6205518161873965e-14,"mode":5,"pupil_rms_pm":28.82752510922511,"sigma_pm":75.65364612184179},{"contrast":6.139178158049781e-10,"cumulative":6.59036675345973e-05,"eigenvalue":1.5632741612703937e-14,"mode":6,"pupil_rms_pm":28.07229011022622,"sigma_pm":74.20833579872179},{"contrast":2.6518945024489743e-11,"cumulative":6.590369405354232e-05,"eigenvalue":1.377347700907496e-15,"mode":7,"pupil_rms_pm":53.902623451226304,"sigma_pm":142.4961744537267}],"model_check":{"agrees":false,"doubted":[],"estimates":{"agrees":true,"difference":-6.307867290742655e-11,"exact_excess":1.0829872241867522e-09,"model_excess":1.1460658970941787e-09,"scatter":6.31814807993539e-11},"method":"the exact form for pistons","skipped":null,"tail":1.0,"tolerances":{"agrees":false,"difference":-0.005672925613116714,"exact_excess":0.0012114039232068476,"model_excess":0.006884329536323562,"scatter":0.00559911466029301},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00688 above the floor, but exact propagation gives 0.00121, for a mean contrast of 0.00217. Do not rely on these figures; `budget validate` measures it further."]},"notes":[],"raw_estimates":{"cophasing":[4.884384411632122e-10,7.655471912067107e-11],"jitter":[0.0,3e-12],"structure/thermal":[0.0,2.5825454969346477e-10]},"reserve":0.1},"quantiles":{"0.999":6.59571541860848e-05,"0.9999":6.596825212703548e-05},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00688 above the floor, but exact propagation gives 0.00121, for a mean contrast of 0.00217. Do not rely on these figures; `budget validate` measures it further."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	53757e2283b61c7c6b1eb370cf5edaa1756a1a753e85e45b0b6226a2741bce25	1997e33dee4985a2eb83f95f6729b6b52767f46c1762de75f4fc902762f511f3	2	23885.737612699464	0	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
7	21	allocation	20	\N	\N	segment	\N	0.01	5.0270100181804074e-05	0.010000000000000002	3.580480366487896e-05	0.005983711529216541	0.008790233129851622	0.01797256787440963	0.029153919332357572	0.583766935196933	\N	114957.9166893931	212713.8775866782	226099.15250968235	{"basis":"segment","target":0.01}	{"details":{"basis":"segment","eigenmodes":[{"contrast":0.0022044203952645094,"cumulative":0.0022546904954463135,"eigenvalue":1.2385441567818088e-13,"mode":1,"pupil_rms_pm":49452.37627729605,"sigma_pm":133410.94574022203},{"contrast":0.00206245331760683,"cumulative":0.004317143813053143,"eigenvalue":4.463291514226098e-14,"mode":2,"pupil_rms_pm":81437.16311717086,"sigma_pm":214963.35769352078},{"contrast":0.001897313507084095,"cumulative":0.0062144573201372375,"eigenvalue":4.19827292253234e-14,"mode":3,"pupil_rms_pm":80426.2469409468,"sigma_pm":212585.78214104794},{"contrast":0.0017826452391298763,"cumulative":0.007997102559267114,"eigenvalue":3.653523808179866e-14,"mode":4,"pupil_rms_pm":84012.19583902133,"sigma_pm":220890.2216267032},{"contrast":0.001081137164180259,"cumulative":0.009078239723447373,"eigenvalue":2.1617574482455454e-14,"mode":5,"pupil_rms_pm":85204.14283666032,"sigma_pm":223633.52854707363},{"contrast":0.000876863477691815,"cumulative":0.009955103201139189,"eigenvalue":1.9404720239928668e-14,"mode":6,"pupil_rms_pm":80416.38951416132,"sigma_pm":212575.0539094261},{"contrast":4.489679886080757e-05,"cumulative":0.009999999999999997,"eigenvalue":1.0477111766129364e-15,"mode":7,"pupil_rms_pm":78287.72612422574,"sigma_pm":207007.89065068666}],"estimate":null,"estimate_quantile":null,"model_check":{"agrees":false,"doubted":[],"method":"the exact form for pistons","skipped":null,"tail":1.0,"tolerances":{"agrees":false,"difference":-0.008180745892808884,"exact_excess":0.0017689840070093143,"model_excess":0.009949729899818198,"scatter":0.008227073501723492},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00995 above the floor, but exact propagation gives 0.00177, for a mean contrast of 0.00182. Do not rely on these figures; `budget validate` measures it further."]},"notes":[],"scale":1.0},"quantiles":{"0.999":0.03971298425018232,"0.9999":0.0500243694043585},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00995 above the floor, but exact propagation gives 0.00177, for a mean contrast of 0.00182. Do not rely on these figures; `budget validate` measures it further."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	56ee0c6b732d32d51c421b3b02918883605ec301340f6c25c058875bb0d78134	559d597ab450ec920bfd6431985377b99f307ab6299bef5d0b04a6874df5cd47	2	\N	0	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
8	22	allocation	2	\N	\N	segment	\N	0.01	6.590254498764523e-05	0.01	3.4692530679511686e-05	0.005890036560116727	0.008829404418785651	0.01785556983569813	0.02875320837561599	0.5821136714582463	\N	138282.04357801293	250374.2961296949	270351.6143374157	{"basis":"segment","target":0.01}	{"details":{"basis":"segment","eigenmodes":[{"contrast":0.0020897146607743015,"cumulative":0.002155617205761947,"eigenvalue":8.421118713736812e-14,"mode":1,"pupil_rms_pm":58366.84459955356,"sigma_pm":157528.30496682695},{"contrast":0.0020416471746513925,"cumulative":0.004197264380413339,"eigenvalue":3.174073738819808e-14,"mode":2,"pupil_rms_pm":96073.86008716616,"sigma_pm":253619.03167911666},{"contrast":0.001835039633664064,"cumulative":0.006032304014077403,"eigenvalue":2.929670539939198e-14,"mode":3,"pupil_rms_pm":94681.39577756987,"sigma_pm":250272.6155612804},{"contrast":0.001748162387716344,"cumulative":0.007780466401793747,"eigenvalue":2.5226178738033635e-14,"mode":4,"pupil_rms_pm":100140.68510672606,"sigma_pm":263248.0432564923},{"contrast":0.0011566355962336768,"cumulative":0.008937101998027424,"eigenvalue":1.6205518161873965e-14,"mode":5,"pupil_rms_pm":101799.18742632502,"sigma_pm":267157.1587176481},{"contrast":0.0009792727076819003,"cumulative":0.009916374705709325,"eigenvalue":1.5632741612703937e-14,"mode":6,"pupil_rms_pm":94680.25127256669,"sigma_pm":250284.67048302977},{"contrast":8.36252942906786e-05,"cumulative":0.010000000000000004,"eigenvalue":1.377347700907496e-15,"mode":7,"pupil_rms_pm":93208.11672226123,"sigma_pm":246403.59245179727}],"estimate":null,"estimate_quantile":null,"model_check":{"agrees":false,"doubted":[],"method":"the exact form for pistons","skipped":null,"tail":1.0,"tolerances":{"agrees":false,"difference":-0.008711190272978042,"exact_excess":0.001222907182034314,"model_excess":0.009934097455012355,"scatter":0.008712693515989673},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00993 above the floor, but exact propagation gives 0.00122, for a mean contrast of 0.00129. Do not rely on these figures; `budget validate` measures it further."]},"notes":[],"scale":1.0},"quantiles":{"0.999":0.038997597170446825,"0.9999":0.04897398326108156},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00993 above the floor, but exact propagation gives 0.00122, for a mean contrast of 0.00129. Do not rely on these figures; `budget validate` measures it further."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	af1d0fe91926be5e2e829340a735d106c97acc0862bf541d8d73bf3117702da5	5290ebc90274460f929a5de8762fe538230e4e111420601872d91d09db9b0792	2	\N	0	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
9	26	allocation	25	\N	\N	segment	\N	1e-10	2e-11	9.999999999999999e-11	2.25400601320247e-21	4.7476373210287135e-11	9.055077281373157e-11	1.6332442935695511e-10	2.5120416639245916e-10	0.5822387079353206	\N	12.52250512323458	22.438220087819193	24.48963452250801	{"basis":"segment","target":1e-10}	{"details":{"basis":"segment","eigenmodes":[{"contrast":1.6767124300437564e-11,"cumulative":3.676712430043756e-11,"eigenvalue":8.276252452904032e-14,"mode":1,"pupil_rms_pm":5.273683709220238,"sigma_pm":14.233523645270349},{"contrast":1.627799876703589e-11,"cumulative":5.3045123067473455e-11,"eigenvalue":3.121548280859411e-14,"mode":2,"pupil_rms_pm":8.652219650146094,"sigma_pm":22.835760387064216},{"contrast":1.507321356669564e-11,"cumulative":6.81183366341691e-11,"eigenvalue":2.995850894859504e-14,"mode":3,"pupil_rms_pm":8.486280876536611,"sigma_pm":22.430700108770875},{"contrast":1.429174766460588e-11,"cumulative":8.241008429877496e-11,"eigenvalue":2.5324407230365507e-14,"mode":4,"pupil_rms_pm":9.036775611733486,"sigma_pm":23.755984078867055},{"contrast":8.044966914219768e-12,"cumulative":9.045505121299473e-11,"eigenvalue":1.5988059310186222e-14,"mode":5,"pupil_rms_pm":8.486373559088678,"sigma_pm":22.431806800895497},{"contrast":8.88779429443762e-12,"cumulative":9.934284550743234e-11,"eigenvalue":1.530338371988048e-14,"mode":6,"pupil_rms_pm":9.179865379350781,"sigma_pm":24.099235364433206},{"contrast":6.571544925676673e-13,"cumulative":1e-10,"eigenvalue":1.3348953079022811e-15,"mode":7,"pupil_rms_pm":8.393230218087519,"sigma_pm":22.18759027163537}],"estimate":null,"estimate_quantile":null,"model_check":{"agrees":true,"doubted":[],"method":"the exact form for pistons","skipped":null,"tail":1.0,"tolerances":{"agrees":true,"difference":-2.634691937004318e-18,"exact_excess":7.999999736530806e-11,"model_excess":8e-11,"scatter":2.450361941884582e-18},"warnings":[]},"notes":[],"scale":1.0},"quantiles":{"0.999":3.3375825774880485e-10,"0.9999":4.140726591490866e-10},"warnings":["The floor of 2e-11 is assumed, not computed: wavefront control must reach it. Checks against exact optics cover only the light that the errors add."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	7c83a07ce187a04d5a93c900877c28fc03120d3efddb31b5d201c832ff3a39e2	76955ba12754b07f7df38cfcf4d4b317552740fe18826a9a8f48739462103634	2	\N	1	\N	\N	1	\N	\N	\N	\N	\N	\N	\N	\N
10	29	evaluation	27	\N	\N	\N	\N	\N	6.590254498764523e-05	6.590314968619085e-05	3.7049781434436316e-16	1.924831977977203e-08	6.59031142846519e-05	6.592784002750304e-05	6.594808410892973e-05	\N	\N	\N	\N	\N	{"metric":"stability","zones":[4.0,7.0,10.0]}	{"details":{"approximate":false,"binding_zone":null,"contributions":{"modes":[{"contrast":0.0,"mode":"piston"},{"contrast":3.9705385334866373e-11,"mode":"global:tip"},{"contrast":0.0,"mode":"global:tilt"},{"contrast":0.0,"mode":"global:defocus"}],"segments":[{"contrast":0.0,"segment":1},{"contrast":0.0,"segment":2},{"contrast":0.0,"segment":3},{"contrast":0.0,"segment":4},{"contrast":0.0,"segment":5},{"contrast":0.0,"segment":6},{"contrast":0.0,"segment":7}]},"eigenmodes":[{"contrast":2.8124383282987437e-11,"cumulative":6.590257311202852e-05,"eigenvalue":8.973152337133886e-14,"mode":1,"pupil_rms_pm":9.189540165377412,"sigma_pm":16.683166011801156},{"contrast":-8.378524395479103e-12,"cumulative":6.590256473350412e-05,"eigenvalue":3.200966137617491e-14,"mode":2,"pupil_rms_pm":6.727140257049609,"sigma_pm":16.15742415673056},{"contrast":-1.7973841702158258e-13,"cumulative":6.59025645537657e-05,"eigenvalue":2.9297292574730993e-14,"mode":3,"pupil_rms_pm":7.227692554182528,"sigma_pm":19.100475323451075},{"contrast":1.5071244040191165e-11,"cumulative":6.590257962500974e-05,"eigenvalue":2.5408250857483526e-14,"mode":4,"pupil_rms_pm":7.12161609838164,"sigma_pm":18.29365097661089},{"contrast":1.2781970932366899e-10,"cumulative":6.590270744471906e-05,"eigenvalue":1.9974594611238405e-14,"mode":5,"pupil_rms_pm":32.091623636687515,"sigma_pm":38.6098587531063},{"contrast":1.1256540966199596e-11,"cumulative":6.590271870126002e-05,"eigenvalue":1.9148839420266228e-14,"mode":6,"pupil_rms_pm":17.335668964923062,"sigma_pm":22.113119453919513},{"contrast":2.0383132040818623e-12,"cumulative":6.590272073957323e-05,"eigenvalue":1.023452195883764e-14,"mode":7,"pupil_rms_pm":6.925113737928351,"sigma_pm":8.016267740633571},{"contrast":2.0800004939101e-12,"cumulative":6.590272281957373e-05,"eigenvalue":6.1533639201275954e-15,"mode":8,"pupil_rms_pm":8.450399009608766,"sigma_pm":11.942374314560972},{"contrast":4.3778235719013827e-10,"cumulative":6.590316060193092e-05,"eigenvalue":4.124069730765062e-15,"mode":9,"pupil_rms_pm":39.68736019855092,"sigma_pm":59.02103382433464},{"contrast":-1.0915740069928397e-11,"cumulative":6.590314968619085e-05,"eigenvalue":2.8657855190027257e-16,"mode":10,"pupil_rms_pm":9.055816942148502,"sigma_pm":19.137437314341046}],"estimate":1.3046687869836594e-07,"flux_ratio_noise":null,"metric":"stability","model_check":{"agrees":true,"doubted":[],"estimates":{"agrees":true,"difference":-1.6838021629026736e-12,"exact_excess":1.3046519489620304e-07,"is_rms":true,"model_excess":1.3046687869836594e-07,"scatter":9.598439763674385e-11},"method":"exact propagation of seeded draws, pixel by pixel","skipped":null,"tail":1.0,"warnings":[]},"stability":8.737924753323742e-08,"zones":[{"binds":false,"estimate":1.3046687869836594e-07,"floor":5.611242925023793e-05,"inner":4.0,"margin":null,"mean":5.6111872736545635e-05,"name":"4-7","outer":7.0,"pixels":214,"probability":null,"quantiles":{"0.5":5.611178297173391e-05,"0.9":5.615604842505897e-05,"0.99":5.619235443331396e-05,"0.999":5.6219022979709374e-05,"0.9999":5.624105356773641e-05},"stability":1.3046687869836594e-07,"std":3.442571648197248e-08,"target":null,"terms":[]},{"binds":false,"estimate":3.887198556795211e-08,"floor":7.228999854802683e-05,"inner":7.0,"margin":null,"mean":7.229136086675207e-05,"name":"7-10","outer":10.0,"pixels":328,"probability":null,"quantiles":{"0.5":7.229135385298424e-05,"0.9":7.230868947335658e-05,"0.99":7.232283957820847e-05,"0.999":7.233319490975332e-05,"0.9999":7.234172497948006e-05},"stability":3.887198556795211e-08,"std":1.3518077592822794e-08,"target":null,"terms":[]}]},"quantiles":{"0.999":6.596293428621518e-05,"0.9999":6.597518920799833e-05},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	f6c66fccc3cf14a90becc4b089d6d4362f6cb8d74f90e9a1b649235a20992d07	626362e92b46a32bdefd936d9f9a1c628ebe7f4befcb3ad5324d45728e30f9fe	2	\N	1	\N	\N	\N	stability	8.737924753323742e-08	\N	2	\N	\N	\N	\N
11	31	budget	2	\N	\N	\N	\N	5e-07	6.590254498764523e-05	6.590336823535521e-05	1.3764062031304798e-16	1.1732033937602123e-08	6.590332661858966e-05	6.591842996004804e-05	6.593084437805862e-05	\N	0.6464038221468117	87.46634762989179	103.74720629136088	1301.2349777443078	{}	{"details":{"approximate":false,"binding_zone":"7-10","confidence":null,"confidence_factor":1.0,"cross_term":0.0,"eigenmodes":[{"contrast":1.1422995701271413e-10,"cumulative":6.590265921760224e-05,"eigenvalue":8.421118713736812e-14,"mode":1,"pupil_rms_pm":13.46498449404834,"sigma_pm":36.34111451980509},{"contrast":1.7813370935872683e-11,"cumulative":6.590267703097317e-05,"eigenvalue":3.174073738819808e-14,"mode":2,"pupil_rms_pm":12.924312252987637,"sigma_pm":34.11803747395315},{"contrast":3.087659427277281e-11,"cumulative":6.590270790756745e-05,"eigenvalue":2.929670539939198e-14,"mode":3,"pupil_rms_pm":14.34853606389172,"sigma_pm":37.927679674492744},{"contrast":4.314639137702137e-11,"cumulative":6.590275105395883e-05,"eigenvalue":2.5226178738033635e-14,"mode":4,"pupil_rms_pm":14.28535862279362,"sigma_pm":37.553095434286135},{"contrast":3.735791512532461e-11,"cumulative":6.590278841187395e-05,"eigenvalue":1.6205518161873965e-14,"mode":5,"pupil_rms_pm":20.497959808883895,"sigma_pm":53.79391368927411},{"contrast":5.68525267701329e-10,"cumulative":6.590335693714165e-05,"eigenvalue":1.5632741612703937e-14,"mode":6,"pupil_rms_pm":19.300933279223386,"sigma_pm":51.021492453569955},{"contrast":1.1298213552312783e-11,"cumulative":6.590336823535521e-05,"eigenvalue":1.377347700907496e-15,"mode":7,"pupil_rms_pm":36.38990745972199,"sigma_pm":96.19981866796401}],"flux_ratio_noise":null,"metric":"stability","model_check":{"agrees":false,"doubted":[],"estimates":{"agrees":true,"difference":3.029582598713553e-13,"exact_excess":1.9785109235127558e-07,"is_rms":true,"model_excess":1.978507893930157e-07,"scatter":1.6806363147280493e-10},"method":"exact propagation of seeded draws, pixel by pixel","skipped":null,"tail":1.0,"tolerances":{"agrees":false,"difference":-2.826874421466983e-08,"exact_excess":6.415939948541676e-07,"is_rms":true,"model_excess":6.698627390688374e-07,"scatter":8.988915084608977e-08},"warnings":["The quadratic model does not hold at the tolerances in the zone 4-7 \\u03bb/D: it gives a stability of 6.7e-07, but exact propagation gives 6.42e-07, and single draws differ by 9e-08. Do not rely on these figures; `budget validate` measures it further."]},"notes":["drift: Their own light, not their beat with the static field, limits 1:piston.","drift: Its tolerances are bound in the zone 7-10 \\u03bb/D."],"raw_estimates":{},"reserve":0.0,"stability":1.9575521810047274e-07,"zones":[{"binds":false,"estimate":2.2168656897394452e-07,"floor":5.611242925023793e-05,"inner":4.0,"margin":0.7783134310260554,"mean":5.611218567517087e-05,"name":"4-7","outer":7.0,"pixels":214,"probability":null,"quantiles":{"0.5":5.611212378756663e-05,"0.9":5.6134168854837e-05,"0.99":5.6152291981203356e-05,"0.999":5.616562818213372e-05,"0.9999":5.617666019981685e-05},"stability":2.2168656897394452e-07,"std":1.7122810051636753e-08,"target":1e-06,"terms":[{"allocation":1e-06,"combine":"rss","estimate":2.2168656897394452e-07,"margin":0.7783134310260554,"name":"total","note":"","owner":"","requirement":"","rows_over":0,"share":1.0,"unallocated":0.0,"zone":"4-7"},{"allocation":8.366600265340756e-07,"basis":"segment","estimate":1.978507893930157e-07,"margin":0.7635230761380738,"name":"drift","note":"","owner":"","requirement":"","rows_over":0,"share":0.7,"zone":"4-7"},{"allocation":5.47722557505166e-07,"estimate":1e-07,"margin":0.8174258141649446,"name":"other","note":"","owner":"","requirement":"","share":0.3,"zone":"4-7"}]},{"binds":true,"estimate":1.7679808892659414e-07,"floor":7.228999854802683e-05,"inner":7.0,"margin":0.6464038221468117,"mean":7.229151783254865e-05,"name":"7-10","outer":10.0,"pixels":328,"probability":null,"quantiles":{"0.5":7.229148926695885e-05,"0.9":7.233068997303566e-05,"0.99":7.236271814605628e-05,"0.999":7.238617446753372e-05,"0.9999":7.240550734623796e-05},"stability":1.7679808892659414e-07,"std":3.055189476835681e-08,"target":5e-07,"terms":[{"allocation":5e-07,"combine":"rss","estimate":1.7679808892659414e-07,"margin":0.6464038221468117,"name":"total","note":"","owner":"","requirement":"","rows_over":0,"share":1.0,"unallocated":0.0,"zone":"7-10"},{"allocation":4.183300132670378e-07,"basis":"segment","estimate":1.4579974021957614e-07,"margin":0.6514719585120803,"name":"drift","note":"","owner":"","requirement":"","rows_over":0,"share":0.7,"zone":"7-10"},{"allocation":2.73861278752583e-07,"estimate":1e-07,"margin":0.6348516283298893,"name":"other","note":"","owner":"","requirement":"","share":0.3,"zone":"7-10"}]}]},"quantiles":{"0.999":6.593997860343507e-05,"0.9999":6.594753392363878e-05},"warnings":["The quadratic model does not hold at the tolerances in the zone 4-7 \\u03bb/D: it gives a stability of 6.7e-07, but exact propagation gives 6.42e-07, and single draws differ by 9e-08. Do not rely on these figures; `budget validate` measures it further."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	2afcc3644bfc19014cad9c5c7cbb89e5c0172f72f4b497501dab815405545b63	aec1e07fb80b23573b56e37aca2b1b81da283aacdc93173bc4bbb270d479a512	2	\N	0	\N	\N	\N	stability	1.9575521810047274e-07	\N	2	7-10	\N	\N	\N
12	32	validation	2	11	0	\N	\N	5e-07	6.590254498764523e-05	6.590336823535521e-05	1.3764062031304798e-16	1.1732033937602123e-08	6.590332661858966e-05	6.591842996004804e-05	6.593084437805862e-05	\N	\N	\N	\N	\N	{"draws":1000,"e2e":0,"quadratic":false}	{"details":{"agrees":false,"approximate":false,"binding_zone":"7-10","checks":[{"agrees":true,"at":"estimates","e2e":null,"empirical":{"agrees":true,"draws":1000,"mean":6.590374989190754e-05,"mean_score":1.0287252796306585,"model":"exact non-linear piston","std":1.2053511925861393e-08,"std_score":1.2246356139284162},"mean":6.590336823535521e-05,"optics":{"agrees":true,"draw_by_draw":{"agrees":true,"difference":-3.039084132361322e-11,"exact_excess":1.2049042623162302e-09,"model_excess":1.2352951036398434e-09,"scatter":3.0632589769482306e-11},"draws":1000,"mean":{"agrees":true,"difference":-3.055669143129955e-11,"exact_excess":7.926910185460485e-10,"model_excess":8.23247709977348e-10,"scatter":3.091263690017436e-11},"model":"exact non-linear piston"},"statistics":{"agrees":true,"draws":1000,"mean":6.590378028274888e-05,"mean_score":1.1106414069888169,"std":1.2053910919485164e-08,"std_score":1.226155536969013},"std":1.1732033937602123e-08},{"agrees":true,"at":"tolerances","e2e":null,"empirical":{"agrees":true,"draws":1000,"mean":6.601140725966253e-05,"mean_score":-3.2836095367599696,"model":"exact non-linear piston","std":1.5468777531510438e-07,"std_score":-2.3754131037820834},"mean":6.603004877987904e-05,"optics":{"agrees":true,"draw_by_draw":{"agrees":true,"difference":-1.3160438644758178e-08,"exact_excess":1.0886227201731103e-07,"model_excess":1.220227106620692e-07,"scatter":1.3160499588193395e-08},"draws":1000,"mean":{"agrees":true,"difference":-1.3828048449665266e-08,"exact_excess":1.1367574378414422e-07,"model_excess":1.2750379223380948e-07,"scatter":1.383057033971924e-08},"model":"exact non-linear piston"},"statistics":{"agrees":true,"draws":1000,"mean":6.602456769830731e-05,"mean_score":-0.9654648071428699,"std":1.7317634587439213e-07,"std_score":-0.6073240825870109},"std":1.7952701827756963e-07}],"confidence":null,"confidence_factor":1.0,"departure_pm":8254.204683412156,"e2e":null,"empirical":{"agrees":true,"draws":1000,"mean":6.590374989190754e-05,"mean_score":1.0287252796306585,"model":"exact non-linear piston","std":1.2053511925861393e-08,"std_score":1.2246356139284162},"estimate_quantile":null,"flux_ratio_noise":null,"hockey_stick":[{"exact":6.590254499110263e-05,"quadratic":6.590254499136837e-05,"wavefront_pm":0.15811388300841897},{"exact":6.590254499857851e-05,"quadratic":6.590254499941881e-05,"wavefront_pm":0.28117066259517454},{"exact":6.590254502221931e-05,"quadratic":6.590254502487656e-05,"wavefront_pm":0.5},{"exact":6.590254509697806e-05,"quadratic":6.590254510538098e-05,"wavefront_pm":0.8891397050194614},{"exact":6.590254533338604e-05,"quadratic":6.59025453599584e-05,"wavefront_pm":1.5811388300841895},{"exact":6.590254608097366e-05,"quadratic":6.590254616500285e-05,"wavefront_pm":2.8117066259517456},{"exact":6.590254844505332e-05,"quadratic":6.590254871077692e-05,"wavefront_pm":5.0},{"exact":6.590255592092958e-05,"quadratic":6.590255676122144e-05,"wavefront_pm":8.891397050194614},{"exact":6.590257956172577e-05,"quadratic":6.590258221896224e-05,"wavefront_pm":15.811388300841898},{"exact":6.590265432048476e-05,"quadratic":6.590266272340731e-05,"wavefront_pm":28.117066259517454},{"exact":6.59028907284118e-05,"quadratic":6.590291730081547e-05,"wavefront_pm":50.0},{"exact":6.5903638315653e-05,"quadratic":6.590372234526609e-05,"wavefront_pm":88.91397050194614},{"exact":6.590600239143438e-05,"quadratic":6.59062681193477e-05,"wavefront_pm":158.11388300841898},{"exact":6.591347822895941e-05,"quadratic":6.591431856385378e-05,"wavefront_pm":281.1706625951746},{"exact":6.593711863790353e-05,"quadratic":6.593977630466985e-05,"wavefront_pm":500.0},{"exact":6.601187352451814e-05,"quadratic":6.602028074973083e-05,"wavefront_pm":889.1397050194614},{"exact":6.624824272956581e-05,"quadratic":6.62748581578914e-05,"wavefront_pm":1581.1388300841897},{"exact":6.699544281382488e-05,"quadratic":6.707990260850118e-05,"wavefront_pm":2811.7066259517455},{"exact":6.935564900675595e-05,"quadratic":6.962567669010697e-05,"wavefront_pm":5000.0},{"exact":7.679285321626446e-05,"quadratic":7.767612119620468e-05,"wavefront_pm":8891.397050194615},{"exact":0.0001000488996098002,"quadratic":0.00010313386201226267,"wavefront_pm":15811.388300841896},{"exact":0.00017102168385483554,"quadratic":0.00018363830707323958,"wavefront_pm":28117.06625951745},{"exact":0.00037143841322495857,"quadratic":0.00043821571523381954,"wavefront_pm":50000.0},{"exact":0.0008111833531145125,"quadratic":0.0012432601658435888,"wavefront_pm":88913.97050194614},{"exact":0.001215383601488818,"quadratic":0.003789034247449389,"wavefront_pm":158113.88300841898}],"metric":"stability","model":"exact non-linear piston","optics":{"agrees":true,"draw_by_draw":{"agrees":true,"difference":-3.039084132361322e-11,"exact_excess":1.2049042623162302e-09,"model_excess":1.2352951036398434e-09,"scatter":3.0632589769482306e-11},"draws":1000,"mean":{"agrees":true,"difference":-3.055669143129955e-11,"exact_excess":7.926910185460485e-10,"model_excess":8.23247709977348e-10,"scatter":3.091263690017436e-11},"model":"exact non-linear piston"},"pairs":[{"agrees":true,"at":"estimates","closed_form":1.978507893930157e-07,"draws":1000,"optics":{"agrees":true,"difference":-2.764657530521946e-13,"exact_excess":1.9785051292726266e-07,"is_rms":true,"model_excess":1.978507893930157e-07,"scatter":1.4985644866607905e-10},"sampled":1.9588723389288317e-07,"score":-0.7566318507790595,"zone":"4-7"},{"agrees":true,"at":"estimates","closed_form":1.4579974021957614e-07,"draws":1000,"optics":{"agrees":true,"difference":8.092846911052613e-13,"exact_excess":1.4580054950426725e-07,"is_rms":true,"model_excess":1.4579974021957614e-07,"scatter":1.334353887709658e-10},"sampled":1.4393749303344048e-07,"score":-0.9563489669607859,"zone":"7-10"},{"agrees":false,"at":"tolerances","closed_form":6.698627390688374e-07,"draws":1000,"optics":{"agrees":false,"difference":-2.822895779179095e-08,"exact_excess":6.416337812770464e-07,"is_rms":true,"model_excess":6.698627390688374e-07,"scatter":9.033597654395054e-08},"sampled":6.564211816119613e-07,"score":-0.867967126066545,"zone":"4-7"},{"agrees":false,"at":"tolerances","closed_form":4.183300132670378e-07,"draws":1000,"optics":{"agrees":false,"difference":-1.4774018368846991e-08,"exact_excess":4.035559948981908e-07,"is_rms":true,"model_excess":4.183300132670378e-07,"scatter":7.785898226973749e-08},"sampled":4.132218432984813e-07,"score":-0.6848334958489632,"zone":"7-10"}],"reserve":0.0,"stability":1.9575521810047274e-07,"zones":[{"binds":false,"estimate":2.2168656897394452e-07,"floor":5.611242925023793e-05,"inner":4.0,"margin":0.7783134310260554,"mean":5.611218567517087e-05,"name":"4-7","outer":7.0,"pixels":214,"probability":null,"quantiles":{"0.5":5.611212378756663e-05,"0.9":5.6134168854837e-05,"0.99":5.6152291981203356e-05,"0.999":5.616562818213372e-05,"0.9999":5.617666019981685e-05},"stability":2.2168656897394452e-07,"std":1.7122810051636753e-08,"target":1e-06,"terms":[]},{"binds":true,"estimate":1.7679808892659414e-07,"floor":7.228999854802683e-05,"inner":7.0,"margin":0.6464038221468117,"mean":7.229151783254865e-05,"name":"7-10","outer":10.0,"pixels":328,"probability":null,"quantiles":{"0.5":7.229148926695885e-05,"0.9":7.233068997303566e-05,"0.99":7.236271814605628e-05,"0.999":7.238617446753372e-05,"0.9999":7.240550734623796e-05},"stability":1.7679808892659414e-07,"std":3.055189476835681e-08,"target":5e-07,"terms":[]}]},"quantiles":{"0.999":6.593997860343507e-05,"0.9999":6.594753392363878e-05},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	2068e3aa1da47059513b2f5be508c1b527ecefd0a1f5cb4a839bd4b234b8dc5e	06716daed4a2af23dfb743d1e18137a3bd77d8cf911ec5831512b0824c0a797f	2	\N	\N	\N	\N	\N	stability	1.9575521810047274e-07	\N	2	7-10	\N	\N	\N
13	37	allocation	25	\N	\N	segment	\N	1e-10	2e-11	1.0000000000000003e-10	2.437497775566945e-21	4.9371021617614367e-11	8.970847807199279e-11	1.6489550869588387e-10	2.614912215906223e-10	0.5880623989927678	\N	15.611631699022182	20.209494755345943	20.860629410859026	{"basis":"segment","drift":"ramp","target":1e-10}	{"details":{"basis":"segment","eigenmodes":[{"contrast":2.3504107809893474e-11,"cumulative":4.350410780989347e-11,"eigenvalue":8.276252452904032e-14,"mode":1,"pupil_rms_pm":6.243910547584766,"sigma_pm":16.85213852750023},{"contrast":1.4122860626014091e-11,"cumulative":5.762696843590757e-11,"eigenvalue":3.121548280859411e-14,"mode":2,"pupil_rms_pm":8.059133819069277,"sigma_pm":21.270431896218017},{"contrast":1.337876877737268e-11,"cumulative":7.100573721328025e-11,"eigenvalue":2.995850894859504e-14,"mode":3,"pupil_rms_pm":7.99507513658775,"sigma_pm":21.13235884422903},{"contrast":1.1900591850778102e-11,"cumulative":8.290632906405835e-11,"eigenvalue":2.5324407230365507e-14,"mode":4,"pupil_rms_pm":8.246223645667705,"sigma_pm":21.677771591772537},{"contrast":8.523703616535516e-12,"cumulative":9.143003268059386e-11,"eigenvalue":1.5988059310186222e-14,"mode":5,"pupil_rms_pm":8.735226768057375,"sigma_pm":23.08959390707235},{"contrast":8.568818822848652e-12,"cumulative":9.999885150344251e-11,"eigenvalue":1.530338371988048e-14,"mode":6,"pupil_rms_pm":9.013631423518783,"sigma_pm":23.66283340627732},{"contrast":1.1484965575614886e-15,"cumulative":1.0000000000000007e-10,"eigenvalue":1.3348953079022811e-15,"mode":7,"pupil_rms_pm":0.3508813165187177,"sigma_pm":0.9275583634191378}],"estimate":null,"estimate_quantile":null,"exposure_s":0.5599569212269694,"gain":null,"loops":[{"at":"tolerances","disturbance":"ramp","exposure_s":0.5599569212269694,"gain":null,"loop":"zwfs@1","noise":5.333333333333336e-11,"photons":201781368.10097006,"uncorrected":2.666666666666668e-11}],"model_check":{"agrees":true,"doubted":[],"method":"the exact form for pistons","skipped":null,"tail":1.0,"tolerances":{"agrees":true,"difference":-2.5176713419812947e-18,"exact_excess":7.999999748232869e-11,"model_excess":8.000000000000003e-11,"scatter":2.472534508147036e-18},"warnings":[]},"notes":[],"scale":1.0},"quantiles":{"0.999":3.58747603008988e-10,"0.9999":4.58551336027215e-10},"warnings":["The floor of 2e-11 is assumed, not computed: wavefront control must reach it. Checks against exact optics cover only the light that the errors add."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	54744ad892dbd956829672fd35b2a4739fe6a3561e494493d3f9071f8be5fd9f	47985b7a52a94d2b190ad59f8b63fa9216d28ee10c5f6f38d1360885043defd6	2	\N	1	\N	\N	1	\N	\N	\N	\N	\N	0.5599569212269694	ramp	12.906920002150914
14	38	validation	25	13	0	\N	\N	1e-10	2e-11	1.0000000000000003e-10	2.437497775566945e-21	4.9371021617614367e-11	8.970847807199279e-11	1.6489550869588387e-10	2.614912215906223e-10	0.5880623989927678	\N	\N	\N	\N	{"draws":1000,"e2e":0,"quadratic":false}	{"details":{"agrees":true,"checks":[{"agrees":true,"at":"tolerances","e2e":null,"empirical":{"agrees":true,"draws":1000,"mean":9.918042992140878e-11,"mean_score":-0.5249452139241934,"model":"exact non-linear piston","probability":0.612,"std":4.843300722730252e-11,"std_score":-0.5220406775284145},"mean":1e-10,"optics":{"agrees":true,"draw_by_draw":{"agrees":true,"difference":-2.446953771483667e-18,"exact_excess":7.918042992140879e-11,"model_excess":7.918043236836256e-11,"scatter":2.4469537741138428e-18},"draws":1000,"mean":{"agrees":true,"difference":-2.5176713419812947e-18,"exact_excess":7.999999748232869e-11,"model_excess":8.000000000000003e-11,"scatter":2.472534508147036e-18},"model":"exact non-linear piston"},"statistics":{"agrees":true,"draws":1000,"mean":9.918043236836256e-11,"mean_score":-0.5249436466187187,"std":4.8433010154875e-11,"std_score":-0.5220390482230075},"std":4.9371021617614367e-11}],"departure_pm":12323.816952109448,"e2e":null,"empirical":{"agrees":true,"draws":1000,"mean":9.918042992140878e-11,"mean_score":-0.5249452139241934,"model":"exact non-linear piston","probability":0.612,"std":4.843300722730252e-11,"std_score":-0.5220406775284145},"hockey_stick":[{"exact":2.0005297018925398e-11,"quadratic":2.0005297018925408e-11,"wavefront_pm":0.15811388300841897},{"exact":2.001675064461322e-11,"quadratic":2.0016750644613305e-11,"wavefront_pm":0.28117066259517454},{"exact":2.0052970189253215e-11,"quadratic":2.005297018925408e-11,"wavefront_pm":0.5},{"exact":2.01675064461244e-11,"quadratic":2.0167506446133076e-11,"wavefront_pm":0.8891397050194614},{"exact":2.0529701892454092e-11,"quadratic":2.0529701892540826e-11,"wavefront_pm":1.5811388300841895},{"exact":2.167506446046339e-11,"quadratic":2.167506446133078e-11,"wavefront_pm":2.8117066259517456},{"exact":2.5297018916734414e-11,"quadratic":2.5297018925408307e-11,"wavefront_pm":5.0},{"exact":3.675064452656891e-11,"quadratic":3.675064461330779e-11,"wavefront_pm":8.891397050194614},{"exact":7.297018838669411e-11,"quadratic":7.297018925408306e-11,"wavefront_pm":15.811388300841898},{"exact":1.8750643745918873e-10,"quadratic":1.87506446133078e-10,"wavefront_pm":28.117066259517454},{"exact":5.497018058019433e-10,"quadratic":5.497018925408305e-10,"wavefront_pm":50.0},{"exact":1.6950635939420752e-09,"quadratic":1.69506446133078e-09,"wavefront_pm":88.91397050194614},{"exact":5.317010251526574e-09,"quadratic":5.317018925408307e-09,"wavefront_pm":158.11388300841898},{"exact":1.6770557874658456e-08,"quadratic":1.6770644613307802e-08,"wavefront_pm":281.1706625951746},{"exact":5.298932187290149e-08,"quadratic":5.2990189254083054e-08,"wavefront_pm":500.0},{"exact":1.6751777248923757e-07,"quadratic":1.67526446133078e-07,"wavefront_pm":889.1397050194614},{"exact":5.296351614140012e-07,"quadratic":5.297218925408306e-07,"wavefront_pm":1581.1388300841897},{"exact":1.674217318002502e-06,"quadratic":1.67508446133078e-06,"wavefront_pm":2811.7066259517455},{"exact":5.2883728001831536e-06,"quadratic":5.297038925408305e-06,"wavefront_pm":5000.0},{"exact":1.666417094968919e-05,"quadratic":1.6750664613307802e-05,"wavefront_pm":8891.397050194615},{"exact":5.211054564503331e-05,"quadratic":5.297020925408305e-05,"wavefront_pm":15811.388300841896},{"exact":0.000159073949452674,"quadratic":0.00016750646613307796,"wavefront_pm":28117.06625951745},{"exact":0.0004503132798715345,"quadratic":0.0005297019125408305,"wavefront_pm":50000.0},{"exact":0.0010146950670293533,"quadratic":0.00167506448133078,"wavefront_pm":88913.97050194614},{"exact":0.0013261334553107092,"quadratic":0.005297018945408306,"wavefront_pm":158113.88300841898}],"model":"exact non-linear piston","optics":{"agrees":true,"draw_by_draw":{"agrees":true,"difference":-2.446953771483667e-18,"exact_excess":7.918042992140879e-11,"model_excess":7.918043236836256e-11,"scatter":2.4469537741138428e-18},"draws":1000,"mean":{"agrees":true,"difference":-2.5176713419812947e-18,"exact_excess":7.999999748232869e-11,"model_excess":8.000000000000003e-11,"scatter":2.472534508147036e-18},"model":"exact non-linear piston"},"simulations":[{"agrees":true,"at":"tolerances","closed_form":8.000000000000003e-11,"frames":3,"realisations":1000,"score":0.6453042644774377,"simulated":8.097436982674845e-11,"term":"zwfs@1"}]},"quantiles":{"0.999":3.58747603008988e-10,"0.9999":4.58551336027215e-10},"warnings":["The floor of 2e-11 is assumed, not computed: wavefront control must reach it. Checks against exact optics cover only the light that the errors add."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	7a177e82047395bc7e825ea62fa7d9e34db88d5a49fff1b5b942d666749f0ca3	eb035a3a4d0edcaa96af328eff6c0d24e040a79c261d0f21aff8ea358e8a35c6	2	\N	\N	\N	\N	1	\N	\N	\N	\N	\N	\N	\N	\N
15	40	budget	\N	\N	\N	\N	\N	122	0	51.662365412357964	\N	\N	\N	\N	\N	\N	0.5765379884232954	\N	\N	\N	{}	{"details":{"confidence":null,"confidence_factor":1.0,"cross_term":0.0,"eigenmodes":[],"model_check":{"agrees":null,"doubted":[],"method":null,"skipped":null,"tail":1.0,"warnings":[]},"notes":[],"raw_estimates":{},"reserve":0.0},"quantiles":{},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	97fe03442c4ca6bdb3f722040ec7e2a99c097035a8f0c535c01d12e21f644cfa	8d1783da69b68ae16e2f70c74a3f075f23b773ac698ed524fcbcfb3917a9dfad	2	\N	\N	nm	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
16	41	budget	\N	\N	\N	\N	\N	133	0	55.92852581643825	\N	\N	\N	\N	\N	\N	0.5794847682974568	\N	\N	\N	{"case":"miri"}	{"details":{"confidence":null,"confidence_factor":1.0,"cross_term":0.0,"eigenmodes":[],"model_check":{"agrees":null,"doubted":[],"method":null,"skipped":null,"tail":1.0,"warnings":[]},"notes":[],"raw_estimates":{},"reserve":0.0},"quantiles":{},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	1aa855378348e78a0011d8543d0e86060120d0abea563ba5d236bdfe2b9de1e9	8eafb28b87058e2252d7e3b3de939f5180558414ace4ced7ea02feb0a19eb7a6	2	\N	\N	nm	miri	\N	\N	\N	\N	\N	\N	\N	\N	\N
17	43	budget	\N	\N	\N	\N	\N	122	0	51.662365412357964	\N	\N	\N	\N	\N	\N	0.5765379884232954	\N	\N	\N	{}	{"details":{"confidence":null,"confidence_factor":1.0,"cross_term":0.0,"eigenmodes":[],"model_check":{"agrees":null,"doubted":[],"method":null,"skipped":null,"tail":1.0,"warnings":[]},"notes":[],"raw_estimates":{},"reserve":0.0},"quantiles":{},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	1025402e0eccd4262e7d78e1b75d57390790914bcec9bf1ce4356b4130334da2	85afa5528ab74ef3998965efdd2dfdb6e7787c10655e4c6a60e19db20198013b	2	\N	\N	nm	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
18	44	budget	\N	\N	\N	\N	\N	133	0	55.92852581643825	\N	\N	\N	\N	\N	\N	0.5794847682974568	\N	\N	\N	{"case":"miri"}	{"details":{"confidence":null,"confidence_factor":1.0,"cross_term":0.0,"eigenmodes":[],"model_check":{"agrees":null,"doubted":[],"method":null,"skipped":null,"tail":1.0,"warnings":[]},"notes":[],"raw_estimates":{},"reserve":0.0},"quantiles":{},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	e4945fa044ebc277c2ea5d534056465856384d50288f0bf55ae6f313ade09001	168b289aa9c10a737e73260071b0c13921f5941b2fa1726cd9b962adc6567346	2	\N	\N	nm	miri	\N	\N	\N	\N	\N	\N	\N	\N	\N
\.


--
-- Data for Name: tags; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tags (id, label, name, entry_id) FROM stdin;
15	PDR	stability	13
18	PDR	stability	16
\.


--
-- Data for Name: term_ids; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.term_ids (version_id, name, term_id) FROM stdin;
42	fixed	static
42	fixed/low	static/low
42	fixed/mid	static/mid
\.


--
-- Data for Name: terms; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.terms (run_id, "position", name, share, allocation, estimate, margin, unallocated, basis, owner, requirement, note, confidence, quantile, cross_term, combine, status, source, per, excess, stated, value, tolerance, std, probability, rows_over, zone) FROM stdin;
5	1	total	1	0.00894068770951112	1.149065897094179e-09	0.9999998714790255	0	\N				\N	\N	\N	sum	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N
5	2	cophasing	0.6	0.005364412625706671	5.649931602838833e-10	0.9999998946775351	\N	segment	Controls			\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N
5	3	structure	0.3	0.0026822063128533356	5.810727368102958e-10	0.9999997833601636	0.0002682206312853336	\N				\N	\N	\N	sum	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N
5	4	structure/thermal	0.9	0.002413985681568002	5.810727368102958e-10	0.9999997592890707	\N	kl				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N
5	5	jitter	0.1	0.000894068770951112	3e-12	0.9999999966445534	\N	\N				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
6	1	total	1	0.00894068770951112	1.149065897094179e-09	0.9999998714790255	0.000894068770951112	\N				\N	\N	\N	sum	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N
6	2	cophasing	0.5	0.00447034385475556	5.649931602838833e-10	0.9999998736130422	\N	segment	Controls			\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N
6	3	structure	0.3	0.0026822063128533356	5.810727368102958e-10	0.9999997833601636	0.0002682206312853336	\N				\N	\N	\N	sum	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N
6	4	structure/thermal	0.9	0.002413985681568002	5.810727368102958e-10	0.9999997592890707	\N	kl				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N
6	5	jitter	0.1	0.000894068770951112	3e-12	0.9999999966445534	\N	\N				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
11	1	total	1	5e-07	1.7679808892659414e-07	0.6464038221468117	0	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	7-10
11	2	drift	0.7	4.183300132670378e-07	1.4579974021957614e-07	0.6514719585120803	\N	segment				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	7-10
11	3	other	0.3	2.73861278752583e-07	1e-07	0.6348516283298893	\N	\N				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	7-10
15	1	total	1	122	51.662365412357964	0.5765379884232954	67.8380424245861	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
15	2	static	0.4408089223327062	81	43.41658669218482	0.4639927568866071	48.3321838943784	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
15	3	static/low	0.16598079561042522	33	21	0.36363636363636365	\N	\N				\N	\N	\N	\N	measured	Cryogenic test	\N	\N	\N	\N	\N	\N	\N	\N	\N
15	4	static/mid	0.47797591830513636	56	38	0.3214285714285714	\N	\N				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
15	5	pointing	0.25	61	28	0.540983606557377	\N	\N				\N	\N	\N	\N	\N	\N	mas	\N	\N	7	15.25	\N	\N	\N	\N
16	1	total	1	133	55.92852581643825	0.5794847682974568	81.88864390133728	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
16	2	static	0.3709084741930013	81	48.41487374764082	0.4022855092883849	41.76122603564206	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
16	3	static/low	0.25621094345374185	41	30	0.2682926829268293	\N	\N				\N	\N	\N	\N	measured	Cryogenic test	\N	\N	\N	\N	\N	\N	\N	\N	\N
16	4	static/mid	0.47797591830513636	56	38	0.3214285714285714	\N	\N				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
16	5	pointing	0.25	66.5	28	0.5789473684210527	\N	\N				\N	\N	\N	\N	\N	\N	mas	\N	\N	7	16.625	\N	\N	\N	\N
17	1	total	1	122	51.662365412357964	0.5765379884232954	67.8380424245861	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17	2	fixed	0.4408089223327062	81	43.41658669218482	0.4639927568866071	48.3321838943784	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17	3	fixed/low	0.16598079561042522	33	21	0.36363636363636365	\N	\N				\N	\N	\N	\N	measured	Cryogenic test	\N	\N	\N	\N	\N	\N	\N	\N	\N
17	4	fixed/mid	0.47797591830513636	56	38	0.3214285714285714	\N	\N				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17	5	pointing	0.25	61	28	0.540983606557377	\N	\N				\N	\N	\N	\N	\N	\N	mas	\N	\N	7	15.25	\N	\N	\N	\N
18	1	total	1	133	55.92852581643825	0.5794847682974568	81.88864390133728	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
18	2	fixed	0.3709084741930013	81	48.41487374764082	0.4022855092883849	41.76122603564206	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
18	3	fixed/low	0.25621094345374185	41	30	0.2682926829268293	\N	\N				\N	\N	\N	\N	measured	Cryogenic test	\N	\N	\N	\N	\N	\N	\N	\N	\N
18	4	fixed/mid	0.47797591830513636	56	38	0.3214285714285714	\N	\N				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
18	5	pointing	0.25	66.5	28	0.5789473684210527	\N	\N				\N	\N	\N	\N	\N	\N	mas	\N	\N	7	16.625	\N	\N	\N	\N
\.


--
-- Data for Name: tolerances; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tolerances (run_id, "position", term, label, segment, mode, ring, sigma_pm, contrast, sensitivity, weight, held_by, min_pm, max_pm, sigma, unit, pupil_rms_pm, segment_name, group_name, estimate_pm, stability_per_pm, drift, estimate) FROM stdin;
3	1		1:piston	1	piston	\N	25.523356418286326	6.514417228548778e-12	1e-14	1	\N	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
3	2		2:piston	2	piston	\N	\N	0	0	0	\N	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
3	3		3:piston	3	piston	\N	12.761678209143163	6.514417228548778e-12	4e-14	1	\N	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
5	1	cophasing	1:piston	1	piston	0	101616.13420663173	0.0007663446608152386	7.421621436979257e-14	0.9999999999999999	\N	\N	\N	\N	\N	\N	\N	\N	21.057806856717512	\N	\N	\N
5	2	cophasing	2:piston	2	piston	1	183986.7810678737	0.0007663446608152389	2.263866919254906e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	12.87760008862881	\N	\N	\N
5	3	cophasing	3:piston	3	piston	1	183986.7810678737	0.0007663446608152389	2.263866919254906e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	20.490377762017385	\N	\N	\N
5	4	cophasing	4:piston	4	piston	1	198667.051879312	0.0007663446608152389	1.9416566822986407e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	15.36571803995547	\N	\N	\N
5	5	cophasing	5:piston	5	piston	1	183672.48517090303	0.0007663446608152388	2.2716212963431782e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	22.518398380131718	\N	\N	\N
5	6	cophasing	6:piston	6	piston	1	183986.7810678737	0.0007663446608152389	2.263866919254906e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	24.85101656375835	\N	\N	\N
5	7	cophasing	7:piston	7	piston	1	198621.80385748786	0.0007663446608152386	1.942541440461928e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	26.51174426154046	\N	\N	\N
5	8	structure/thermal	kl 1	\N	\N	\N	64333.84907852049	0.0003448550973668575	8.332159557845482e-14	1	\N	\N	\N	\N	\N	23885.737612699464	\N	\N	45.827887742694664	\N	\N	\N
5	9	structure/thermal	kl 2	\N	\N	\N	105270.25939843564	0.00034485509736685745	3.1118973557112516e-14	1	\N	\N	\N	\N	\N	39938.84745556985	\N	\N	43.43596880109568	\N	\N	\N
5	10	structure/thermal	kl 3	\N	\N	\N	108492.93953917263	0.0003448550973668575	2.9297711441398506e-14	1	\N	\N	\N	\N	\N	41042.243736565346	\N	\N	49.17415686883826	\N	\N	\N
5	11	structure/thermal	kl 4	\N	\N	\N	116961.69678270015	0.0003448550973668575	2.5208634976185864e-14	1	\N	\N	\N	\N	\N	44502.70806869791	\N	\N	49.174156868838246	\N	\N	\N
5	12	structure/thermal	kl 5	\N	\N	\N	143161.9839038013	0.00034485509736685745	1.6826013520126133e-14	1	\N	\N	\N	\N	\N	54471.99735768662	\N	\N	72.29657305279673	\N	\N	\N
5	13	structure/thermal	kl 6	\N	\N	\N	148523.1598933455	0.00034485509736685745	1.5633214574367385e-14	1	\N	\N	\N	\N	\N	56185.07357690251	\N	\N	72.29657305279672	\N	\N	\N
5	14	structure/thermal	kl 7	\N	\N	\N	388547.7246477664	0.00034485509736685745	2.28427249083202e-15	1	\N	\N	\N	\N	\N	146650.76815892028	\N	\N	141.7686035815908	\N	\N	\N
6	1	cophasing	1:piston	1	piston	0	1000	7.421621436979256e-08	7.421621436979257e-14	0.9999999999999999	pinned	\N	\N	\N	\N	\N	\N	\N	21.057806856717512	\N	\N	\N
6	2	cophasing	2:piston	2	piston	1	181411.90672869427	0.0007450449397568649	2.263866919254906e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	12.87760008862881	\N	\N	\N
6	3	cophasing	3:piston	3	piston	1	181411.90672869427	0.0007450449397568649	2.263866919254906e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	20.490377762017385	\N	\N	\N
6	4	cophasing	4:piston	4	piston	1	195886.7287987329	0.000745044939756865	1.9416566822986407e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	15.36571803995547	\N	\N	\N
6	5	cophasing	5:piston	5	piston	1	181102.00936750605	0.0007450449397568649	2.2716212963431782e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	22.518398380131718	\N	\N	\N
6	6	cophasing	6:piston	6	piston	1	181411.90672869427	0.0007450449397568649	2.263866919254906e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	24.85101656375835	\N	\N	\N
6	7	cophasing	7:piston	7	piston	1	195842.1140178928	0.0007450449397568648	1.942541440461928e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	26.51174426154046	\N	\N	\N
6	8	structure/thermal	kl 1	\N	\N	\N	64333.84907852049	0.0003448550973668575	8.332159557845482e-14	1	\N	\N	\N	\N	\N	23885.737612699464	\N	\N	45.827887742694664	\N	\N	\N
6	9	structure/thermal	kl 2	\N	\N	\N	105270.25939843564	0.00034485509736685745	3.1118973557112516e-14	1	\N	\N	\N	\N	\N	39938.84745556985	\N	\N	43.43596880109568	\N	\N	\N
6	10	structure/thermal	kl 3	\N	\N	\N	108492.93953917263	0.0003448550973668575	2.9297711441398506e-14	1	\N	\N	\N	\N	\N	41042.243736565346	\N	\N	49.17415686883826	\N	\N	\N
6	11	structure/thermal	kl 4	\N	\N	\N	116961.69678270015	0.0003448550973668575	2.5208634976185864e-14	1	\N	\N	\N	\N	\N	44502.70806869791	\N	\N	49.174156868838246	\N	\N	\N
6	12	structure/thermal	kl 5	\N	\N	\N	143161.9839038013	0.00034485509736685745	1.6826013520126133e-14	1	\N	\N	\N	\N	\N	54471.99735768662	\N	\N	72.29657305279673	\N	\N	\N
6	13	structure/thermal	kl 6	\N	\N	\N	148523.1598933455	0.00034485509736685745	1.5633214574367385e-14	1	\N	\N	\N	\N	\N	56185.07357690251	\N	\N	72.29657305279672	\N	\N	\N
6	14	structure/thermal	kl 7	\N	\N	\N	388547.7246477664	0.00034485509736685745	2.28427249083202e-15	1	\N	\N	\N	\N	\N	146650.76815892028	\N	\N	141.7686035815908	\N	\N	\N
7	1		1:piston	1	piston	0	114957.9166893931	0.0014213899856883139	1.0755620787187524e-13	0.9999999999999999	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
7	2		2:piston	2	piston	1	212713.87758667817	0.0014213899856883139	3.1413881588950587e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
7	3		3:piston	3	piston	1	212713.8775866782	0.0014213899856883139	3.141388158895058e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
7	4		4:piston	4	piston	1	226099.15250968235	0.0014213899856883139	2.780451873765242e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
7	5		5:piston	5	piston	1	212156.96648917752	0.0014213899856883139	3.1579020649608385e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
7	6		6:piston	6	piston	1	212713.8775866782	0.0014213899856883139	3.141388158895058e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
7	7		7:piston	7	piston	1	225736.56513890717	0.001421389985688314	2.789391200057329e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
8	1		1:piston	1	piston	0	138282.04357801293	0.0014191567792874794	7.421621436979257e-14	0.9999999999999999	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
8	2		2:piston	2	piston	1	250374.2961296949	0.0014191567792874794	2.263866919254906e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
8	3		3:piston	3	piston	1	250374.2961296949	0.0014191567792874794	2.263866919254906e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
8	4		4:piston	4	piston	1	270351.6143374157	0.0014191567792874794	1.9416566822986407e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
8	5		5:piston	5	piston	1	249946.59358756797	0.0014191567792874794	2.2716212963431782e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
8	6		6:piston	6	piston	1	250374.2961296949	0.0014191567792874794	2.263866919254906e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
8	7		7:piston	7	piston	1	270290.0395788938	0.0014191567792874794	1.942541440461928e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
9	1		1:piston	1	piston	0	12.52250512323458	1.1428571428571428e-11	7.28801924694257e-14	0.9999999999999999	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
9	2		2:piston	2	piston	1	22.438220087819193	1.142857142857143e-11	2.2699439828692863e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
9	3		3:piston	3	piston	1	22.438220087819193	1.142857142857143e-11	2.2699439828692863e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
9	4		4:piston	4	piston	1	24.473389721757506	1.142857142857143e-11	1.9081112618384666e-14	0.9999999999999999	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
9	5		5:piston	5	piston	1	22.402526600747084	1.142857142857143e-11	2.2771830557802463e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
9	6		6:piston	6	piston	1	22.438220087819193	1.142857142857143e-11	2.2699439828692863e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
9	7		7:piston	7	piston	1	24.48963452250801	1.142857142857143e-11	1.905580672287253e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
11	1	drift	1:piston	1	piston	0	1301.2349777443078	1.2566381944713028e-07	7.421621436979257e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	50	5.480513460413209e-12	\N	\N
11	2	drift	2:piston	2	piston	1	103.74720629136088	2.4367092676913004e-10	2.263866919254906e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	50	1.6198218407970138e-09	\N	\N
11	3	drift	3:piston	3	piston	1	103.75016611436925	2.436848304322599e-10	2.263866919254906e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	50	1.6197756299220493e-09	\N	\N
11	4	drift	4:piston	4	piston	1	87.46634762989179	1.4854376436613473e-10	1.9416566822986407e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	50	1.921333120979521e-09	\N	\N
11	5	drift	5:piston	5	piston	1	103.98796331240074	2.456416896881982e-10	2.2716212963431782e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	50	1.6160715655864684e-09	\N	\N
11	6	drift	6:piston	6	piston	1	103.74265342630032	2.436495406220554e-10	2.263866919254906e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	50	1.6198929285320939e-09	\N	\N
11	7	drift	7:piston	7	piston	1	87.81215444732358	1.4978887451755982e-10	1.942541440461928e-14	1	\N	\N	\N	\N	\N	\N	\N	\N	50	1.913766855284596e-09	\N	\N
13	1		1:piston	1	piston	0	15.611631699022182	2.040752486636354e-11	7.28801924694257e-14	0.9999999999999999	\N	\N	\N	12.906920002150914	pm/s	\N	\N	\N	\N	\N	ramp	\N
13	2		2:piston	2	piston	1	20.208169146362053	1.0258391885261898e-11	2.2699439828692863e-14	1	\N	\N	\N	23.127026806065444	pm/s	\N	\N	\N	\N	\N	ramp	\N
13	3		3:piston	3	piston	1	20.209494755345943	1.0259176703786922e-11	2.2699439828692863e-14	1	\N	\N	\N	23.127026806065444	pm/s	\N	\N	\N	\N	\N	ramp	\N
13	4		4:piston	4	piston	1	20.806669273254105	9.22848990402529e-12	1.9081112618384666e-14	0.9999999999999999	\N	\N	\N	25.224671917610312	pm/s	\N	\N	\N	\N	\N	ramp	\N
13	5		5:piston	5	piston	1	20.248440087437626	1.0327577888559928e-11	2.2771830557802463e-14	1	\N	\N	\N	23.090237603130102	pm/s	\N	\N	\N	\N	\N	ramp	\N
13	6		6:piston	6	piston	1	20.20515080799333	1.0258565648958658e-11	2.2699439828692863e-14	1	\N	\N	\N	23.127026806065444	pm/s	\N	\N	\N	\N	\N	ramp	\N
13	7		7:piston	7	piston	1	20.860629410859026	9.260273103043802e-12	1.905580672287253e-14	1	\N	\N	\N	25.241415399978596	pm/s	\N	\N	\N	\N	\N	ramp	\N
\.


--
-- Data for Name: trade_points; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.trade_points (trade_id, "position", run_id, reason) FROM stdin;
23	1	\N	The target 1e-10 is at or under the coronagraph's floor of 5.027e-05, so nothing is left to allocate.
23	2	7	\N
23	3	\N	The target 1e-10 is at or under the coronagraph's floor of 6.59e-05, so nothing is left to allocate.
23	4	8	\N
\.


--
-- Data for Name: version_parents; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.version_parents (version_id, role, parent_id) FROM stdin;
2	design	1
3	design	1
6	geometry	2
7	part 1	5
7	part 2	6
11	matrix	4
13	estimate:cophasing	5
13	estimate:structure/thermal	6
13	matrix	2
16	estimate:cophasing	5
16	estimate:structure/thermal	6
16	matrix	2
19	varied from	1
20	design	19
23	matrix 1	20
23	matrix 2	2
25	design	24
27	design	1
28	geometry	27
30	estimate:drift	6
30	matrix	2
30	static	5
35	geometry	2
36	disturbance	35
36	loop	34
36	matrix	2
\.


--
-- Data for Name: versions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.versions (id, name, version, sha256, content, details, recipe, size, floor) FROM stdin;
1	small	1	624c369ebc160ee627e9ebe56363e61eda8ee2b160e312508171466b79405fa9	{"aperture":{"builtin":"hexagonal","diameter":"6.0 m","gap":"0.02 m","pixels":32,"rings":1,"supersampling":2},"coronagraph":{"lyot_outer":0.6,"mask_pixels":64,"mask_radius":4.0,"type":"lyot"},"dark_hole":{"angles":[-90.0,90.0],"inner":4.0,"outer":10.0,"sampling":2.0},"description":"","diameter":"6.0 m","light":{"wavelength":"5e-07 m"}}	{"dark_hole_pixels":542,"pixels":32,"segments":7,"sources":{"design":{"file":"small.toml","sha256":"d6b1479c13e5c70ae4c630a4dc5c122bac22960681f96ad19a67afb15628b7a6"}},"throughput":0.18552692791812703,"warnings":[]}	c7aacb6e0d2219a0bc4d1e90ebdebc616425949ff8d2b4610f524c7dd6f006f6	\N	\N
2	piston	1	3bd472d849669c88fa0791f17ae351947d186ddb1637e52347ddd9cd152c17b0	{"floor":6.590254498764523e-05,"labels":["1:piston","2:piston","3:piston","4:piston","5:piston","6:piston","7:piston"],"labels_assumed":false,"method":"field","own_units":{},"size":7,"wavelength":5e-07}	{"amplitude_pm":null,"has_linear_term":true,"notes":[],"recipe":"915c8d20983bb9eae9a8b16b4ea834d7a732d8dca34e0e019d85a75c9144938f","warnings":["The floor of 6.6e-05 is so high that a term which the field method leaves out could reach 58% of M. Where a run warns that the model does not hold, take the mean from `budget validate`, not from M.","A segment is only 11 px across, so single tolerances of piston can be off by over 10 %. A pupil of about 55 px would resolve them."]}	915c8d20983bb9eae9a8b16b4ea834d7a732d8dca34e0e019d85a75c9144938f	7	6.590254498764523e-05
3	pairs	1	0c4c1aa737dc906fff0ec48f13a0da0e113a0e442a402888691cb37ddd91c333	{"floor":6.590254498764523e-05,"labels":["1:piston","1:tip","2:piston","2:tip","3:piston","3:tip","4:piston","4:tip","5:piston","5:tip","6:piston","6:tip","7:piston","7:tip"],"labels_assumed":false,"method":"pairwise","own_units":{},"size":14,"wavelength":5e-07}	{"amplitude_pm":1000.0,"has_linear_term":true,"notes":[],"recipe":"bcbefd4f7e83ecff9c988c27c15cd2b479b3d232c3c8cd0a5f7705f8c9e1e43d","warnings":["A segment is only 11 px across, so single tolerances of piston, tip can be off by over 10 %. A pupil of about 55 px would resolve them."]}	bcbefd4f7e83ecff9c988c27c15cd2b479b3d232c3c8cd0a5f7705f8c9e1e43d	14	6.590254498764523e-05
4	given	1	9dfdd56afa2ea2d0ff48272984000a49749a9a59059f9e6f9af18afb5c5c73ab	{"floor":4e-11,"labels":["1:piston","2:piston","3:piston"],"labels_assumed":true,"method":"imported","own_units":{},"size":3,"wavelength":null}	{"clipped_eigenvalue":null,"has_linear_term":false,"notes":["Read 3 \\u00d7 3 values per nm\\u00b2."],"repaired":false,"source_unit":"nm","sources":{"matrix":{"file":"m.npy","sha256":"1dc71f5825021f34838db14e0b19b0528714176dfbb615456723b21644455fb0"}},"surface":false,"warnings":[]}	\N	3	4e-11
5	noise	1	209e52a4f75ea25448e623be28046e3e92a66f307b9c5d794a6fe4f2c9df64b9	{"labels":null,"partial":false,"size":7,"unit":"pm"}	{"detrended":false,"method":"series","notes":["Read 12 \\u00d7 7 values as series, in pm."],"samples":12,"source_unit":"pm","sources":{"covariance":{"file":"series.npy","sha256":"668c48df8b00ad29540eb97b9fd4fd50a22dadceb64534702b54d3c3b6cbaafd"}},"surface":false,"warnings":[]}	\N	7	\N
6	thermal	1	4626c96846e0dadb191c7b2022ef0b640eaff75a7c8b85106108dd3c0146f808	{"labels":["1:piston","2:piston","3:piston","4:piston","5:piston","6:piston","7:piston"],"partial":false,"size":7,"unit":"pm"}	{"method":"exponential","parameters":{"length":"3m","sigma":"50pm"},"surface":false,"warnings":[]}	\N	7	\N
7	both	1	f192d149f3173b18430c81aa1d402fa7f1cf642ca9e45841e85d2fdbeead40f5	{"labels":["1:piston","2:piston","3:piston","4:piston","5:piston","6:piston","7:piston"],"partial":false,"size":7,"unit":"pm"}	{"factors":{"part 1":1.0,"part 2":1.5},"method":"sum"}	\N	7	\N
11	allocated	1	9887a44142cdfa3f5e9c579f7a4cec3653fc1db38f11e7ca55b083f9d652e920	{"labels":["1:piston","2:piston","3:piston"],"partial":false,"size":3,"unit":"pm"}	{"method":"allocation","run":3}	\N	3	\N
13	stability	1	3fb30948013f2f42110a7442e952609e7820cec0639298e2508086ca6639a0ce	{"matrix":"piston","reserve":0.1,"target":0.01,"terms":[["cophasing",{"basis":"segment","estimate":"noise","owner":"Controls","share":0.6}],["structure",{"share":0.3}],["structure/thermal",{"basis":"kl","estimate":"thermal","muf":1.5,"share":0.9}],["jitter",{"estimate":3e-12,"share":0.1}]]}	{"changes":[],"sources":{"budget":{"file":"b.toml","sha256":"5014b2f251bc64ff019ddcb9b206b32050ac5863dca80d4405ef628aa9981167"}}}	\N	\N	\N
16	stability	2	e25bbe5487c9f1356290c8e7ad0d3ffab0a4f82b1e56b33bd092dd2cf9e9c5a6	{"matrix":"piston","reserve":0.1,"target":0.01,"terms":[["cophasing",{"basis":"segment","estimate":"noise","owner":"Controls","pins":{"1":"1.0 nm"},"share":0.5}],["structure",{"share":0.3}],["structure/thermal",{"basis":"kl","estimate":"thermal","muf":1.5,"share":0.9}],["jitter",{"estimate":3e-12,"share":0.1}]]}	{"changes":[{"key":"cophasing.share","new":0.5,"old":0.6},{"key":"cophasing.pins.1","new":"1.0 nm","old":null}],"sources":{}}	\N	\N	\N
19	outer/small/dark_hole.outer=8	1	2a4282a97352e3df298c57ce657322ee4b3d138391e39f6ba439f45c2abe3066	{"aperture":{"builtin":"hexagonal","diameter":"6.0 m","gap":"0.02 m","pixels":32,"rings":1,"supersampling":2},"coronagraph":{"lyot_outer":0.6,"mask_pixels":64,"mask_radius":4.0,"type":"lyot"},"dark_hole":{"angles":[-90.0,90.0],"inner":4.0,"outer":8.0,"sampling":2.0},"description":"","diameter":"6.0 m","light":{"wavelength":"5e-07 m"}}	{"dark_hole_pixels":308,"pixels":32,"segments":7,"sources":{},"throughput":0.18552692791812703,"varied":{"dark_hole.outer":8},"warnings":[]}	7b790d3f8e320d709a36c065f682574c091eb269669afc5a91c6ce106989d6b0	\N	\N
20	outer/small/dark_hole.outer=8/matrix	1	a21612bac48947a9b64cc10710eef15de8550357b0b192477d8e91f4a970f98a	{"floor":5.0270100181804074e-05,"labels":["1:piston","2:piston","3:piston","4:piston","5:piston","6:piston","7:piston"],"labels_assumed":false,"method":"field","own_units":{},"size":7,"wavelength":5e-07}	{"amplitude_pm":null,"has_linear_term":true,"notes":[],"recipe":"21010ff4a83fba17bb66b6f6c625cebcb358339793b8cc3a83170e402fc665ab","warnings":["The floor of 5e-05 is so high that a term which the field method leaves out could reach 42% of M. Where a run warns that the model does not hold, take the mean from `budget validate`, not from M.","A segment is only 11 px across, so single tolerances of piston can be off by over 10 %. A pupil of about 55 px would resolve them."]}	21010ff4a83fba17bb66b6f6c625cebcb358339793b8cc3a83170e402fc665ab	7	5.0270100181804074e-05
23	outer	1	96bc2d2c6b2c2c6154a4994628c35639a16d341e5b63e0214c6e4265ac09061d	{"confidence":null,"description":null,"points":[{"basis":"segment","covariance":null,"design":"small","matrix":"outer/small/dark_hole.outer=8/matrix@1","reason":"The target 1e-10 is at or under the coronagraph's floor of 5.027e-05, so nothing is left to allocate.","run":null,"target":1e-10,"varied":[["dark_hole.outer",8]]},{"basis":"segment","covariance":null,"design":"small","matrix":"outer/small/dark_hole.outer=8/matrix@1","reason":null,"run":7,"target":0.01,"varied":[["dark_hole.outer",8]]},{"basis":"segment","covariance":null,"design":"small","matrix":"piston@1","reason":"The target 1e-10 is at or under the coronagraph's floor of 6.59e-05, so nothing is left to allocate.","run":null,"target":1e-10,"varied":[["dark_hole.outer",10]]},{"basis":"segment","covariance":null,"design":"small","matrix":"piston@1","reason":null,"run":8,"target":0.01,"varied":[["dark_hole.outer",10]]}]}	{"sources":{"trade":{"file":"t.toml","sha256":"f89f489f240ff8c7a097910a4ee99371c0b0bcc40e711be3886133d6f4f1e577"}}}	\N	\N	\N
24	dug	1	e414d1b57a76031631146bb6873f8c052b003f6194c8d0fd3f967d61b82955f8	{"aperture":{"builtin":"hexagonal","diameter":"6.0 m","gap":"0.02 m","pixels":32,"rings":1,"supersampling":2},"coronagraph":{"lyot_outer":0.6,"mask_pixels":64,"mask_radius":4.0,"type":"lyot"},"dark_hole":{"assumed_floor":2e-11,"inner":4.0,"outer":10.0,"sampling":2.0},"description":"","diameter":"6.0 m","light":{"wavelength":"5e-07 m"}}	{"dark_hole_pixels":1060,"pixels":32,"segments":7,"sources":{"design":{"file":"dug.toml","sha256":"71d7fade5ee8d95bfd35c7a8cd4299b597dd9df8f889a1046c923e5f59419d89"}},"throughput":0.18552692791812703,"warnings":["The floor of 2e-11 is assumed, not computed: wavefront control must reach it. Checks against exact optics cover only the light that the errors add."]}	12b686f37935ecf8169d68e8686e74d80c36f7642b035d0b983a2038e2c9792c	\N	\N
25	assumed	1	fc0699fe720548373f3329cf9c8639d84905e609699b49d0709f8c70e979baec	{"floor":2e-11,"floor_assumed":true,"labels":["1:piston","2:piston","3:piston","4:piston","5:piston","6:piston","7:piston"],"labels_assumed":false,"method":"field","own_units":{},"size":7,"wavelength":5e-07}	{"amplitude_pm":null,"has_linear_term":false,"notes":["Without wavefront control the floor is 6.406e-05."],"recipe":"2cd2d14d9c214424e9b72dcabf4f01d39e714f37284f1d9562368eff9c4e115c","warnings":["The floor of 2e-11 is assumed, not computed: wavefront control must reach it. Checks against exact optics cover only the light that the errors add.","A segment is only 11 px across, so single tolerances of piston can be off by over 10 %. A pupil of about 55 px would resolve them."]}	2cd2d14d9c214424e9b72dcabf4f01d39e714f37284f1d9562368eff9c4e115c	7	2e-11
27	pointing	1	ab40518c83f82a2c22530fb541d8a8f5bb552a8d6bf07a2b409e4f1cc59eccfb	{"floor":6.590254498764523e-05,"labels":["1:piston","2:piston","3:piston","4:piston","5:piston","6:piston","7:piston","global:tip","global:tilt","global:defocus"],"labels_assumed":false,"method":"field","own_units":{"global:tilt":"mas","global:tip":"mas"},"size":10,"wavelength":5e-07}	{"amplitude_pm":null,"has_linear_term":true,"notes":[],"recipe":"e25ac28e9e8a7014932eab89d3100274e0df88b9355c385fda988c834583ede5","warnings":["The floor of 6.6e-05 is so high that a term which the field method leaves out could reach 58% of M. Where a run warns that the model does not hold, take the mean from `budget validate`, not from M.","A segment is only 11 px across, so single tolerances of piston can be off by over 10 %. A pupil of about 55 px would resolve them."]}	e25ac28e9e8a7014932eab89d3100274e0df88b9355c385fda988c834583ede5	10	6.590254498764523e-05
28	jitter	1	e84efdc5e88de23196bdf04d440bf2bdd794e9cb56456136f02b7150cfb4b759	{"labels":["global:tip"],"partial":false,"size":1,"unit":"mas"}	{"method":"independent","parameters":{"sigma":"0.01 mas"},"surface":false,"warnings":[]}	\N	1	\N
30	steady	1	1cb97b3f468a3b781a51193ae0b8f5061265629d7af03936f1a89de17a59bc9c	{"matrix":"piston","metric":"stability","reserve":0.0,"static":"noise","target":[1e-06,5e-07],"terms":[["drift",{"estimate":"thermal","share":0.7}],["other",{"estimate":1e-07,"share":0.3}]],"zones":[4.0,7.0,10.0]}	{"changes":[],"sources":{"budget":{"file":"s.toml","sha256":"e95e32e9a37f4d2d15115343dc18710a74c24d9a8495b1b5eb2be092b656a63b"}}}	\N	\N	\N
34	zwfs	1	ca43a800b0515645126bc8bcaefe406609638b2a6c4f426ec27f3d910bff0ef2	{"control":{"delay":0,"exposure":"best","type":"batch"},"description":"","sensor":{"type":"zernike"},"star":{"band":"V","magnitude":5.0,"throughput":0.1}}	{"notes":["Magnitude 0 is 3640 Jy, over a band of 16%. With the throughput, that gives 8.79e+06 photons/s per m\\u00b2 of the pupil."],"sources":{"loop":{"file":"loop.toml","sha256":"aedb0599432b6941ee62fed2c1934a119b386dd559d31efda1b91f96675aab09"}}}	\N	\N	\N
35	walk	1	6fc53f3b2d3d51b8cbdc8d35983c135c1c2ea0da057127b1a04c319301535aae	{"labels":["1:piston","2:piston","3:piston","4:piston","5:piston","6:piston","7:piston"],"motion":"walk","partial":false,"size":7,"unit":"pm"}	{"method":"independent","parameters":{"sigma":"2 pm/sqrt(s)"},"surface":false,"warnings":[]}	\N	7	\N
36	left	1	323249f0926f9b994543c6369bf66843ba24d39782af05af3ea918ed4b1b1d76	{"labels":["1:piston","2:piston","3:piston","4:piston","5:piston","6:piston","7:piston"],"partial":false,"size":7,"unit":"pm"}	{"bands":[{"high_hz":0.0001,"low_hz":0.0,"noise":6.025003013717348e-15,"uncorrected":6.0250030137173454e-15},{"high_hz":0.001,"low_hz":0.0001,"noise":5.422502712345608e-14,"uncorrected":5.4225027123456074e-14},{"high_hz":0.01,"low_hz":0.001,"noise":5.422502712345614e-13,"uncorrected":5.422502712345612e-13},{"high_hz":0.1,"low_hz":0.01,"noise":4.333647970568324e-12,"uncorrected":4.333647970568323e-12},{"high_hz":null,"low_hz":0.1,"noise":0.0,"uncorrected":0.0}],"disturbance":"walk","excess":9.872296543880098e-12,"exposure_s":6.102939662456031,"gain":null,"loop":"zwfs@1","method":"residual","noise":4.936148271940049e-12,"notes":["With frames of 6.103 s, zwfs@1 leaves 9.872e-12 above the floor: 4.936e-12 of uncorrected disturbance and 4.936e-12 of sensor noise."],"photons":201781368.10097006,"uncorrected":4.936148271940049e-12,"warnings":[]}	\N	7	\N
39	wavefront	1	cc5671afb5b684ea3b99f96a6e639beabe1e58eb0ea68d794f6d7049019a6afa	{"cases":[["miri",{"target":133.0,"terms":{"static/low":{"allocation":41.0,"estimate":30.0}}}]],"combine":"rss","reserve":0.0,"target":122.0,"terms":[["static",{"allocation":81.0}],["static/low",{"allocation":33.0,"estimate":21.0,"source":"Cryogenic test","status":"measured"}],["static/mid",{"allocation":56.0,"estimate":38.0}],["pointing",{"per":"mas","sensitivity":4.0,"share":0.25,"value":7.0}]],"unit":"nm"}	{"changes":[],"sources":{"budget":{"file":"w.toml","sha256":"19651de86171d30bde0a2fa368c3b0b6e9e180114fc188dd0064a8db4c43c752"}}}	\N	\N	\N
42	wavefront	2	f3661cc4c9b3d58f8378b2f3eeb0fa452ec93c98f83c9da9607da2168fa84334	{"cases":[["miri",{"target":133.0,"terms":{"fixed/low":{"allocation":41.0,"estimate":30.0}}}]],"combine":"rss","reserve":0.0,"target":122.0,"terms":[["fixed",{"allocation":81.0}],["fixed/low",{"allocation":33.0,"estimate":21.0,"source":"Cryogenic test","status":"measured"}],["fixed/mid",{"allocation":56.0,"estimate":38.0}],["pointing",{"per":"mas","sensitivity":4.0,"share":0.25,"value":7.0}]],"unit":"nm"}	{"changes":[{"key":"fixed.name","new":"fixed","old":"static"},{"key":"fixed/low.name","new":"fixed/low","old":"static/low"},{"key":"fixed/mid.name","new":"fixed/mid","old":"static/mid"}],"sources":{}}	\N	\N	\N
\.


--
-- Name: alembic_version alembic_version_pkc; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.alembic_version
    ADD CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num);


--
-- Name: array_chunks array_chunks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.array_chunks
    ADD CONSTRAINT array_chunks_pkey PRIMARY KEY (sha256, "position");


--
-- Name: arrays arrays_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.arrays
    ADD CONSTRAINT arrays_pkey PRIMARY KEY (sha256);


--
-- Name: budget_identity budget_identity_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.budget_identity
    ADD CONSTRAINT budget_identity_pkey PRIMARY KEY (id);


--
-- Name: entries entries_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.entries
    ADD CONSTRAINT entries_pkey PRIMARY KEY (id);


--
-- Name: entry_arrays entry_arrays_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.entry_arrays
    ADD CONSTRAINT entry_arrays_pkey PRIMARY KEY (entry_id, role);


--
-- Name: exports exports_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.exports
    ADD CONSTRAINT exports_pkey PRIMARY KEY (id);


--
-- Name: names names_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.names
    ADD CONSTRAINT names_pkey PRIMARY KEY (name);


--
-- Name: run_inputs run_inputs_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.run_inputs
    ADD CONSTRAINT run_inputs_pkey PRIMARY KEY (run_id, role);


--
-- Name: runs runs_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.runs
    ADD CONSTRAINT runs_pkey PRIMARY KEY (id);


--
-- Name: tags tags_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tags
    ADD CONSTRAINT tags_pkey PRIMARY KEY (id);


--
-- Name: term_ids term_ids_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.term_ids
    ADD CONSTRAINT term_ids_pkey PRIMARY KEY (version_id, name);


--
-- Name: terms terms_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.terms
    ADD CONSTRAINT terms_pkey PRIMARY KEY (run_id, "position");


--
-- Name: tolerances tolerances_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tolerances
    ADD CONSTRAINT tolerances_pkey PRIMARY KEY (run_id, "position");


--
-- Name: trade_points trade_points_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.trade_points
    ADD CONSTRAINT trade_points_pkey PRIMARY KEY (trade_id, "position");


--
-- Name: versions uq_versions_name_version; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.versions
    ADD CONSTRAINT uq_versions_name_version UNIQUE (name, version);


--
-- Name: version_parents version_parents_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.version_parents
    ADD CONSTRAINT version_parents_pkey PRIMARY KEY (version_id, role);


--
-- Name: versions versions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.versions
    ADD CONSTRAINT versions_pkey PRIMARY KEY (id);


--
-- Name: ix_entries_author; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_entries_author ON public.entries USING btree (author, id);


--
-- Name: ix_entries_kind; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_entries_kind ON public.entries USING btree (kind, id);


--
-- Name: ix_entries_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_entries_name ON public.entries USING btree (name, id);


--
-- Name: ix_entries_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_entries_time ON public.entries USING btree ("time", id);


--
-- Name: ix_entry_arrays_sha256; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_entry_arrays_sha256 ON public.entry_arrays USING btree (sha256);


--
-- Name: ix_exports_run_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_exports_run_id ON public.exports USING btree (run_id);


--
-- Name: ix_exports_token; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_exports_token ON public.exports USING btree (token);


--
-- Name: ix_exports_version_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_exports_version_id ON public.exports USING btree (version_id);


--
-- Name: ix_run_inputs_version_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_run_inputs_version_id ON public.run_inputs USING btree (version_id, run_id);


--
-- Name: ix_runs_entry_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_runs_entry_id ON public.runs USING btree (entry_id);


--
-- Name: ix_runs_margin; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_runs_margin ON public.runs USING btree (margin);


--
-- Name: ix_runs_matrix_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_runs_matrix_id ON public.runs USING btree (matrix_id);


--
-- Name: ix_runs_parent_run_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_runs_parent_run_id ON public.runs USING btree (parent_run_id);


--
-- Name: ix_runs_recipe; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_runs_recipe ON public.runs USING btree (recipe);


--
-- Name: ix_runs_target; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_runs_target ON public.runs USING btree (target);


--
-- Name: ix_runs_tightest_pm; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_runs_tightest_pm ON public.runs USING btree (tightest_pm);


--
-- Name: ix_tags_entry_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tags_entry_id ON public.tags USING btree (entry_id);


--
-- Name: ix_tags_label; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tags_label ON public.tags USING btree (label, name, id);


--
-- Name: ix_tolerances_segment; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_tolerances_segment ON public.tolerances USING btree (segment, run_id);


--
-- Name: ix_trade_points_run_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_trade_points_run_id ON public.trade_points USING btree (run_id);


--
-- Name: ix_version_parents_parent_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_version_parents_parent_id ON public.version_parents USING btree (parent_id);


--
-- Name: ix_versions_recipe; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_versions_recipe ON public.versions USING btree (recipe);


--
-- Name: array_chunks array_chunks_append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER array_chunks_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.array_chunks FOR EACH STATEMENT EXECUTE FUNCTION public.budget_refuse_change();


--
-- Name: arrays arrays_append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER arrays_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.arrays FOR EACH STATEMENT EXECUTE FUNCTION public.budget_refuse_change();


--
-- Name: budget_identity budget_identity_append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER budget_identity_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.budget_identity FOR EACH STATEMENT EXECUTE FUNCTION public.budget_refuse_change();


--
-- Name: entries entries_append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER entries_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.entries FOR EACH STATEMENT EXECUTE FUNCTION public.budget_refuse_change();


--
-- Name: entry_arrays entry_arrays_append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER entry_arrays_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.entry_arrays FOR EACH STATEMENT EXECUTE FUNCTION public.budget_refuse_change();


--
-- Name: exports exports_append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER exports_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.exports FOR EACH STATEMENT EXECUTE FUNCTION public.budget_refuse_change();


--
-- Name: names names_append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER names_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.names FOR EACH STATEMENT EXECUTE FUNCTION public.budget_refuse_change();


--
-- Name: run_inputs run_inputs_append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER run_inputs_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.run_inputs FOR EACH STATEMENT EXECUTE FUNCTION public.budget_refuse_change();


--
-- Name: runs runs_append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER runs_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.runs FOR EACH STATEMENT EXECUTE FUNCTION public.budget_refuse_change();


--
-- Name: tags tags_append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER tags_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.tags FOR EACH STATEMENT EXECUTE FUNCTION public.budget_refuse_change();


--
-- Name: term_ids term_ids_append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER term_ids_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.term_ids FOR EACH STATEMENT EXECUTE FUNCTION public.budget_refuse_change();


--
-- Name: terms terms_append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER terms_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.terms FOR EACH STATEMENT EXECUTE FUNCTION public.budget_refuse_change();


--
-- Name: tolerances tolerances_append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER tolerances_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.tolerances FOR EACH STATEMENT EXECUTE FUNCTION public.budget_refuse_change();


--
-- Name: trade_points trade_points_append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER trade_points_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.trade_points FOR EACH STATEMENT EXECUTE FUNCTION public.budget_refuse_change();


--
-- Name: version_parents version_parents_append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER version_parents_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.version_parents FOR EACH STATEMENT EXECUTE FUNCTION public.budget_refuse_change();


--
-- Name: versions versions_append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER versions_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.versions FOR EACH STATEMENT EXECUTE FUNCTION public.budget_refuse_change();


--
-- Name: array_chunks array_chunks_sha256_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.array_chunks
    ADD CONSTRAINT array_chunks_sha256_fkey FOREIGN KEY (sha256) REFERENCES public.arrays(sha256);


--
-- Name: entry_arrays entry_arrays_entry_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.entry_arrays
    ADD CONSTRAINT entry_arrays_entry_id_fkey FOREIGN KEY (entry_id) REFERENCES public.entries(id);


--
-- Name: entry_arrays entry_arrays_sha256_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.entry_arrays
    ADD CONSTRAINT entry_arrays_sha256_fkey FOREIGN KEY (sha256) REFERENCES public.arrays(sha256);


--
-- Name: exports exports_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.exports
    ADD CONSTRAINT exports_id_fkey FOREIGN KEY (id) REFERENCES public.entries(id);


--
-- Name: exports exports_run_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.exports
    ADD CONSTRAINT exports_run_id_fkey FOREIGN KEY (run_id) REFERENCES public.runs(id);


--
-- Name: exports exports_version_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.exports
    ADD CONSTRAINT exports_version_id_fkey FOREIGN KEY (version_id) REFERENCES public.versions(id);


--
-- Name: run_inputs run_inputs_run_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.run_inputs
    ADD CONSTRAINT run_inputs_run_id_fkey FOREIGN KEY (run_id) REFERENCES public.runs(id);


--
-- Name: run_inputs run_inputs_version_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.run_inputs
    ADD CONSTRAINT run_inputs_version_id_fkey FOREIGN KEY (version_id) REFERENCES public.versions(id);


--
-- Name: runs runs_entry_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.runs
    ADD CONSTRAINT runs_entry_id_fkey FOREIGN KEY (entry_id) REFERENCES public.entries(id);


--
-- Name: runs runs_matrix_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.runs
    ADD CONSTRAINT runs_matrix_id_fkey FOREIGN KEY (matrix_id) REFERENCES public.versions(id);


--
-- Name: runs runs_parent_run_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.runs
    ADD CONSTRAINT runs_parent_run_id_fkey FOREIGN KEY (parent_run_id) REFERENCES public.runs(id);


--
-- Name: tags tags_entry_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tags
    ADD CONSTRAINT tags_entry_id_fkey FOREIGN KEY (entry_id) REFERENCES public.entries(id);


--
-- Name: tags tags_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tags
    ADD CONSTRAINT tags_id_fkey FOREIGN KEY (id) REFERENCES public.entries(id);


--
-- Name: term_ids term_ids_version_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.term_ids
    ADD CONSTRAINT term_ids_version_id_fkey FOREIGN KEY (version_id) REFERENCES public.versions(id);


--
-- Name: terms terms_run_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.terms
    ADD CONSTRAINT terms_run_id_fkey FOREIGN KEY (run_id) REFERENCES public.runs(id);


--
-- Name: tolerances tolerances_run_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tolerances
    ADD CONSTRAINT tolerances_run_id_fkey FOREIGN KEY (run_id) REFERENCES public.runs(id);


--
-- Name: trade_points trade_points_run_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.trade_points
    ADD CONSTRAINT trade_points_run_id_fkey FOREIGN KEY (run_id) REFERENCES public.runs(id);


--
-- Name: trade_points trade_points_trade_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.trade_points
    ADD CONSTRAINT trade_points_trade_id_fkey FOREIGN KEY (trade_id) REFERENCES public.versions(id);


--
-- Name: version_parents version_parents_parent_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.version_parents
    ADD CONSTRAINT version_parents_parent_id_fkey FOREIGN KEY (parent_id) REFERENCES public.versions(id);


--
-- Name: version_parents version_parents_version_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.version_parents
    ADD CONSTRAINT version_parents_version_id_fkey FOREIGN KEY (version_id) REFERENCES public.versions(id);


--
-- Name: versions versions_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.versions
    ADD CONSTRAINT versions_id_fkey FOREIGN KEY (id) REFERENCES public.entries(id);


--
-- Name: versions versions_name_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.versions
    ADD CONSTRAINT versions_name_fkey FOREIGN KEY (name) REFERENCES public.names(name);


--
-- PostgreSQL database dump complete
--


