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
-- Name: verdicts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.verdicts (
    version_id integer NOT NULL,
    "position" integer NOT NULL,
    verdict text NOT NULL,
    if_current text NOT NULL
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
    r.tightest_rate,
    ( SELECT v.verdict
           FROM public.verdicts v
          WHERE ((v.version_id = b.id) AND (r.kind = 'budget'::text))
          ORDER BY v."position" DESC
         LIMIT 1) AS verdict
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
0006
\.


--
-- Data for Name: array_chunks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.array_chunks (sha256, "position", data) FROM stdin;
10ecf17b47415687f16dadd1ba74b00b429f4c217feae7ad8710dea62908c78e	0	\\x6d309435f8355340c72f3c2ba59329400bb21b4b2e60f13dbb66ed0a0bfa5240d588f22ab2871540da4d0af4612803be163a86afc06c5340bd15563ec32b0640320f9ff4ea1df1bd26341980c012534087be075d5f731940930439b4f7b1d53dcbefd6c9584053406c2d216a46712c40d63849a108911c3e608e7ac7a1bf534068eb568c7c34f9bf47ddfa306b5ddcbde811f2badcc953408c132c8d869f1f40968d617823dcd03d
1410734972aa6daf5c8fc40abab7007293961ba3efd4031cdf38c82203d0be2d	0	\\x956479e17ffdc53df81b9eed94a69c3df81b9eed94a69c3d00000000000000000000000000000000
14a3493bd2da9f72a1109351ff49ca51b582fb764937416f7b0be879c9be726f	0	\\x00000000000000003dfba6fbccd2b33e07ede2d628197fbe3e2b9bb02099953e10ede2d628197fbe3a2b9bb02099953e44dcc8831f7a313e6f90ad686ed27ebe2c5fa6de86017e3e6125c0d78b6b953e0aede2d628197f3e392b9bb02099953e000000000000000014a351e99f1d7dbe
17ee104aa70530460c570c0985a39448b67f0aa228a30f36fba3b062b3a17a40	0	\\xf2bcf687cf57ba3d3458cd01c1e5be3d00000000000008403458cd01c1e5be3dbbf9d13dd9b9c13d0000000000002440bbf9d13dd9b9c13d5c47bdfad100c43d00000000000026405c47bdfad100c43dfd94a8b7ca47c63d0000000000003840fd94a8b7ca47c63d9ee29374c38ec83d0000000000003b409ee29374c38ec83d3f307f31bcd5ca3d00000000000038403f307f31bcd5ca3de07d6aeeb41ccd3d0000000000004240e07d6aeeb41ccd3d81cb55abad63cf3d0000000000003d4081cb55abad63cf3d918c203453d5d03d0000000000804540918c203453d5d03d62339692cff8d13d000000000000454062339692cff8d13d32da0bf14b1cd33d000000000000464032da0bf14b1cd33d0281814fc83fd43d00000000000045400281814fc83fd43dd327f7ad4463d53d0000000000004d40d327f7ad4463d53da4ce6c0cc186d63d0000000000004a40a4ce6c0cc186d63d7475e26a3daad73d00000000000043407475e26a3daad73d441c58c9b9cdd83d0000000000003740441c58c9b9cdd83d14c3cd2736f1d93d000000000080474014c3cd2736f1d93de6694386b214db3d0000000000804540e6694386b214db3db610b9e42e38dc3d0000000000804240b610b9e42e38dc3d86b72e43ab5bdd3d0000000000003f4086b72e43ab5bdd3d565ea4a1277fde3d0000000000003540565ea4a1277fde3d28051a00a4a2df3d000000000000374028051a00a4a2df3dfcd5472f1063e03d0000000000003a40fcd5472f1063e03d64a9825ecef4e03d000000000000354064a9825ecef4e03dcc7cbd8d8c86e13d0000000000003540cc7cbd8d8c86e13d3550f8bc4a18e23d00000000000034403550f8bc4a18e23d9d2333ec08aae23d0000000000002e409d2333ec08aae23d05f76d1bc73be33d0000000000002e4005f76d1bc73be33d6dcaa84a85cde33d00000000000032406dcaa84a85cde33dd69de379435fe43d0000000000003440d69de379435fe43d3e711ea901f1e43d00000000000018403e711ea901f1e43da64459d8bf82e53d0000000000002440a64459d8bf82e53d0e1894077e14e63d00000000000022400e1894077e14e63d76ebce363ca6e63d000000000000264076ebce363ca6e63ddfbe0966fa37e73d0000000000002240dfbe0966fa37e73d47924495b8c9e73d000000000000244047924495b8c9e73daf657fc4765be83d0000000000002240af657fc4765be83d1839baf334ede83d00000000000022401839baf334ede83d800cf522f37ee93d0000000000001840800cf522f37ee93de8df2f52b110ea3d0000000000002240e8df2f52b110ea3d50b36a816fa2ea3d000000000000084050b36a816fa2ea3db886a5b02d34eb3d0000000000000840b886a5b02d34eb3d215ae0dfebc5eb3d0000000000000040215ae0dfebc5eb3d892d1b0faa57ec3d0000000000001440892d1b0faa57ec3df100563e68e9ec3d0000000000000040f100563e68e9ec3d5ad4906d267bed3d00000000000000405ad4906d267bed3dc2a7cb9ce40cee3d0000000000001040c2a7cb9ce40cee3d2a7b06cca29eee3d00000000000000402a7b06cca29eee3d924e41fb6030ef3d0000000000000840924e41fb6030ef3dfa217c2a1fc2ef3d0000000000000040fa217c2a1fc2ef3db27adbacee29f03d0000000000000840b27adbacee29f03d66e478c4cd72f03d000000000000f03f66e478c4cd72f03d1a4e16dcacbbf03d00000000000000001a4e16dcacbbf03dceb7b3f38b04f13d0000000000000840ceb7b3f38b04f13d8221510b6b4df13d000000000000f03f8221510b6b4df13d368bee224a96f13d0000000000000040368bee224a96f13deaf48b3a29dff13d000000000000f03feaf48b3a29dff13d9e5e29520828f23d00000000000000009e5e29520828f23d52c8c669e770f23d000000000000f03f52c8c669e770f23d07326481c6b9f23d000000000000f03f07326481c6b9f23dbb9b0199a502f33d0000000000000040bb9b0199a502f33d6f059fb0844bf33d00000000000000006f059fb0844bf33d236f3cc86394f33d000000000000f03f236f3cc86394f33dd7d8d9df42ddf33d0000000000000000d7d8d9df42ddf33d8b4277f72126f43d00000000000000008b4277f72126f43d3fac140f016ff43d00000000000000003fac140f016ff43df315b226e0b7f43d0000000000000000f315b226e0b7f43da77f4f3ebf00f53d0000000000000000a77f4f3ebf00f53d5ce9ec559e49f53d00000000000000005ce9ec559e49f53d10538a6d7d92f53d000000000000000010538a6d7d92f53dc4bc27855cdbf53d0000000000000000c4bc27855cdbf53d7826c59c3b24f63d00000000000000007826c59c3b24f63d2c9062b41a6df63d00000000000000002c9062b41a6df63de0f9ffcbf9b5f63d0000000000000000e0f9ffcbf9b5f63d94639de3d8fef63d000000000000000094639de3d8fef63d49cd3afbb747f73d000000000000f03f49cd3afbb747f73dfd36d8129790f73d0000000000000000fd36d8129790f73db1a0752a76d9f73d000000000000f03fb1a0752a76d9f73d650a13425522f83d000000000000f03f650a13425522f83d1974b059346bf83d000000000000f03f
28932be6718c391510dd524e287cea4f90a12ab717bfe966384b4ddbec1d1518	0	\\x7801ed9d0b575cc975efbf4a0f4b71600cad3eef6e3cf2352f0192404820cd389edca48146ea988702cd6874b3fcddefefbfabeabcfab460c64e9c9b7567d9024ebd6b3f6bd7debbfe63e96c727979b7b4fe1f4bc7f75757e3db2ffa75235a5a5fdabc3fff3099f5ee66e3d3e9e574f665b5f7d3e4f66e7a73dd8b7bcb47db6f57d67bb7f7d7bd7c697569235e5affd3d2fef39db76f5fbf5dde7fbeccbfc7ef0e965d17df3c397912aff3cf70e5f783d58dc3ede5fde3c377079b3b6f9767e35bc658593d0cbf7df7ece2f2e6e6766565f5c7a59dedfd939dedf5deddc7f1ede4ae373e3fefdd7feacd6e7a5737b793deece3f8ba170d06bd7fe8dddcf6a8d1bbb9e85ddff4c697973767e319f35c55c1ec23556d94def48ef2596f7c7af3939a4f7a3654ffc7a55566ac696d6c1e2f9733591bf407d1ca77cf96a3a7d1e07f47e9caaa2b76f35b5bcefbd9681067693a1a16799ac5aa95ada84157495484f62c6572fbd36485fe6bdd272babf50d3bd6861db361cfd83066a5b2939bcbc9edf8fa6c72f7cd93972a7ff924ca56d6da45af55f45a45cc6571a12daaecfcf8cd57ba6f15b6075858ec861024df0a4fb4ffafdf9df45e3fefbddd38dcdd11bc04857fbf1f9fdf02b033e07a3eb9ecf7fef5d463dec79bcf42b13fe4ffdabb1b7fb933b80b5c0135fabdbf6dc735acfb9b77bdf4cf90490a59ed5f7fba9fddf596bf4077acef0c2c3e9df426e7d3d9e47c45b49451e9c461ecf2d9cdf5ec767c3753c12605c2c9d5a52d553998d0f27c7cfbe7b58f20466f7a3d9b5cdf41a63db0dba1fda7c9f8cfea30a7f6735155afd91fdfdba89a4cd60619035893db9b2b03d0d578763bfdf9773dc6d3347b1f27101bc0bca0c7cf1fc7b3b5e945efe6faf28bc62a18ebadc3704d993f41733ad4f7bdc9e579ef747cf6e7de8575edd6f8e37d1c47b1a345f530723ddc5f6a932ea7902ae35cdd5f8eef6c77a201e51b258db796a4d23f79cef5cd93ad27b1b67dcbda780ed3ab8fb7c25f83c179d15b8ec2f7409e9a4a2436b873379bb20393f648945523ed8691d462a3c960567b17e3b3d9cd2d1cecd3a7cbe9e4dcba86632e1db003d36bed53640c34b0cbbdd09b2a95339b84893cadf138eb2ba1daf70c30ebc1c0e9519435befed29b4d6eafac772a883d2f6fbd7e7778c2cfda40eb4ff69e0ca12861cd8f4b62d0e1f7c0150ff60fe71aacfc1ec6f495deae2793f33bb8f5391b67bd8a0b343faa7beba1a3f3c16ae7a0f441672b2b0ea85af509fcc3738bb3cb9b3ba48410b10742ce3e82a19ee35f4f3ec05f7e9ad8668906df4f6ecfa76733db1bfe6e88ae3a1bfe41bcf40727b7eadb8278fb1b4838b77a2f027fe17e22319d20fa6ec0af01691b7ffcfe59249972f4f6f5f6bbad1364eec9ce0f27e5666f6a699b2ceddb573b157ccbaf42843a0cca82efd6a29db5d1b7071b3fcc77f595e120c575e8b1355cf9b53d5c59d0315c59f695e1b635dc767bb8f26b7bb8b2a063b8b2ec2bc3ed68b89df670e5d7f6706541c77065d957867baee19eb7872bbfb6872b0b3a862bcbe6a8394c6475a0fedab41edab9d2069a79d52ef098379aec1b4db6d4fa425109c995efd206b6bd509b17b47133ee661e11f80d5341a3fb740bf7ba767a1c74d9d0306b63adb85594780bd346bf32c5ab2292b9d9278b674f91a1f472b436b7b6dd2794eeb28415b64f0b985e9fdd5c7dba9c8821f2e7e7291c8a39533ebf3ccfe1c4aabeb77aabc8f7d07cd5b458b76669b8e2dcbf3341fd76f2d374f2197d7922bd5d1ad3e78f2695a35261080a85b13ebefe69293092df565c401be378acda39d5e1b7bd207f8c8b4a4138997ef838e32b2ab9d74c7bcb9fae4c558928ffd39218485d6bf55a2daaa9eb5d9dbc3d38ee7d1eff344125b89efdaef7717c89c447c990727135bdbde5c7ddfd2d12d4716fe911076821e8221da352caa89c1b36be3eb07af985030f69f2ea4622a673bd1433324cf16beb551fbf70586943e53e4b3faeb698a2f92d3e10e51c48fb775b6cda547d8b2bf5f0b3e98d9fee3f4d2f05d2588a95dfdac6402ae8dcd5d658d64163798bc7929a1476b33998a955ed8d6c8fa4e68f1c495ac2066ac1853bacf696c5306e2722a6fba071c722b4e3d9f81a75fabc770e15d9f9518deaf4a26a51bf18e4839c535f9124d96094e568cc43744ceb43c46a94389b5c4eeece6e3e4d7ae319d87c5712cf9d6db5c86acbabf6aa91718a1545c614984a9ee483221be4593a180ebd4aaeb2a59d9f51257562ba9e4d2f8d22621151bdaf51e88b02f51567799444791e17711c87bed4a8a32fd145a3af919f1705ea2b4d8a3c194545928ed251e84b8d3afa12b237fbea87de28526f5911656934cc07c3b45ca45a757426346e77167aa34cbde5c338e320510c92acea4eede6bb4b84ea47b737a7deb221405fc133a7d71f1cf4ec642280a866d41f401e8953d821401d5e04c544a8e5c40b7f6ed99fa5b1e40fb15511621dd8f1c9aae8cf4fd3bbd9cdf51f222b174c37c5a2b712fd7a31fd79767f3b59edc583385f8be2b5383d8993f5245e8fa37fb20602dcf7e3db6ba66aadf4b794e0d621ba777e832e2c5487c8cf85623a69971cf36e5d2cf6032af15d8f23e5201f0edb669155f4ea596f62f886acf934960a8deda76a14c511471bf8f398cd831f9f05846637d5691c15fddef68dcde27682564e6b6671c70e4e3fb0cabbdf9527fd9fc697531d15fe553dc1ee999644c0fd2df56ffb4b7f01126612286d5327e164c3f28f651e12083ff1f35a4afd969dc2169c11b78d798c3f9724d93cd8eda8f8e0dd73cd768cbc9eceeecf4568cf6bdfc34af9bcabcf3be164d6385fef598b70c4dbd75f75141657a80042572f54a376b2c5c06560fbd2bb9c20207bf7d7f77776787ca98a9be3bba998c92bfd514ec0e3e6813ebefe7c3db9a5c6a1fe783bf9f7fbe9ede4ca6dd06b7d3abc99696147567cf3191e69868320cb297aa3a223dbd5deedcd67bebcd59757939f261219c7fa63c70c17fc75a2bf0c16be2761f8bbf2230a8c90c5c4f87b7dddba1c4fafb4cb25d8bed7e7e776566eeffe0f2a7acdfce8f38fd6fae3f4f21c70ff23acf5674c628eaf526976331b6b725b76a2e68c596a66c1d6e80d016beefcf42dca5b383e7d2b8512954ca2f38fa17d439bdc8a5756df0f7f7fb8cc2fb4fcadce42e86fef876b5b71d57637b47527bcdd647db790128d9acc84de24eb6f8ad578d57dae5aed85561ad1b78c5719e859cc118f9fd223a3b5ddf82963d1cfdcc40e97775da5f2a8eacecb5ace0fa173f4e3c3e5bdd86bd6ab7bf1b3b276b9537f8c5953846aaf96fbd6b239f5fd647dbfb0d2a38ed2a364fdc8951e87513557673e651db2ac0e86a314b6531488d0288a98cfb3e561bff9cdec876cb86bc8dad696a37e948e908bc3110d911daa020064a5ed288986a1f1be1f15469726f1284bf2244eb2dc596b9bdffca82bab83d5c896b8213e8f2cff08c519d7dde4c3a02f3319bf54761540b4ba99085a5bf1b79b4905d877a1dabffc7c7971dddf3f7efefaedc1bb571bcb5b587dd1baf9d76df5fb50b184846a6c25bef80dc5f1ead20e3f4c263d0fbf7c1fdaed244093e345b4ba93ac7c7bfce62dc7fee7cbcfcbafcf13673cd9a641d1cfb32c2da251140ff2221a1493b5084bdd6ee86bdbb7b20eb7936fe9a8d1fdff8ef5a9d1f76f97d3be367398a651c40e4766148f062bdf7e9fd856bea4f3a5bbc907cf865ee9cfeb9be9ddc4c4e15e18ba460009cbf704900402489eb2257304607bb9eb2a95285d2380d0b92380a424002d539c4fc7c7702df147f6a92480b7a165ed94db50f3df4ae77e8bcefd8c4daf9f05eb67017fa495597eb5fe7d5f8df7a5b0cbe2c20162b05a1e50b79e24df4632f087e3e9dadac2811b9d6240945d2fca1a5fcb29747f5d59795a1b6ae1407fc50a039eefdb8e3a9652df8b72235793c6140fb59cc370a87911e051a1c9fe1c9abcc5d2b92d5818b2808215391e597b6fd038ee5e676b02de86c17e065c31743ea02727d36fb8424320d667e6d95de2d85d9aa2984219505c9639c693f69bdf5aec8e86cb593f4f4723b4f7413c4c86c3c4aa0c8cdf75168d02bf83a7c06533f1b7cc37f26c74ff174fa8c609a5bfdecd6eefcfa4a5b2e04d3e0cfa099c905f5a9c300d9c30adb6fe5da836c709b95e8313f2afe784a16249925b946da5abef73dbf93794c30aff18aa35652155dfe712d2694348e76b74601c41726d37b4f5a2365bdf351a7468f9265b7f93ada6abbbf6b96ab5175a55c8b79b3231cfa3d2c0a3d2a78c35c7a36c95bbae52c024d7b7adea87d0b9e35169c9a3d22e1e95d678d4beb56c4e7d3f5bdf776680a38ed2a36cfdc8951e8751b5248fb5a9c3da984315d22189e2619624cce7d972dc6f7e6b612d0dc1da21e2242e929c9ff1286f606d475185b5362cacf9d97240f580b5614269948c86191df37f379dfa173f991ac6ea545562ec531d27ae4c3d7497692330971a75cc4d573733c3dcf4db4d91bb5707df856a73989b19e6f2afc7dc50b1c25ccab6b220c3294e91e1fc88a4423cb75f38607e1fdaed64a50ccf6a32bcfcfa1c0922fcdda641dccf38f5a6593aca47499aa78584389ded86ceb67d3327c43313e2654f3bd98a17e2e5a7d0f94b3a58fab3f4e857facdef9b93d2a1ef1a05642cd0538068c8d4d4ec298b9ea300db2d233471642f776b523a74ee28000666d70dab7b9ae19c94962c0d6aeadbd0f26119c6b6fe6da574f64829cde2ebe2ee3f4f4aff552b0c98bc6f3bfa3529dd542f5a523ac0a34293fd393429a5b4214b534a5bfb07a47473020ba4f4717d269ebfe13761268a3af358c84ec20184467f056fb321471a64d492c8bf683235de26dbcff2fdb5777871de039b7c347666d20f95326cf1fb5c12496e2c254fd32d7fa32ed4ea84213537f3c00573d742424e7ce7bdb56a8a9af7d9fa7b274c4e429fcd0aefb2f577700606a8d82253710768586349c6e640f06fd31957d7d22fb02d96fe03752ecd49abb0f971d22aaa15bda3be559be3d2b8dfa05ff0afe7d2a162351dcab68ac0a529d6498b1feea4157ef93eb4db294a2e5dd4b874f9f579e1b9340d70aa88e86d37b4ddf6b51c532e8c29970d778ac094cb4fa1afbdd0414552bb0593f69c572606e3bcc5531632c7796d07cc0ed1cd7943e78ef31625e7d534e6382fab2b41761c5ad6f4870252e93acea3b340005d2511e7377fd0576327ffb143045d208e4239506cfa4ea1105787751990e788828f01d16521a98862285b4a9328da752ba200e970c872c77bb94ca01ac83c634461ad3cce7bfbcefb64fdbd33839c843e9b15de25ebef005a83283077741085736bc1b83cbbbf5bfae7bf606c0b56babb4e93e8abf1a959e8cc107a5c9eb79de9d31931cccef9736fd9eeebccb8f9c5ff6126cd03ae9a2040b3611e9b63d1f42739172d7fc2b9e8d395dc664e593ae62159e3be9fe82a90bfcc867984a90f2f3d7f1768d6ca72befadae3ea464dcd74f9fdc7e9d9471c35f8db592dcd0889b1da2ea6ead5cd8e6916d429a669d9a21be656b3696e3843b7fc126b039989b3b491d60accc0b9f1613cbdaedfea3115b373cac8eced9e66eaac1681b179dcabec1866faac5958314a5edf5f9d1a0b330b68185bd7b86689bfadccb154f6466fc6952365d3d6a40fd1babb34a082cc9a5869b6f9819eb7a31fba9e781e7e91e9d15f31505b26c5a29fc6511e4769928f0a6e83a422a281caac37e88f5aff0141bee35569bdbee477a39b924bbe003f5fc4ab66590a37eb6fb152ecc74fb1291a29bca251b0f1b0b6f26e97e91c5a7f7bf1b787cb2f63d89c28e7756d3c674c8c61b95931c43a9861972ab26fc340df3f49d4e24d9895f84d39333a5c3d8a39f4f14bcd325bf2aeda8dbb3a794b279c5b9d819275f2e94433c1646ddd1fc5df46fad869fc5b8a6b00e1cc0f7397458dc6ce36570c8a419ce605db2c1b1ddc8a334b869d3343e39781ad062135efc77932ccf351047864def410529702aeac662d30c02c5f241d60489eee79139fd9d63c8ab6c160fded25024312c0a0c1861176bb3e1328e2613e4ae382db01ab1bc57d4cb53968311ce6f17038079230c3264898e5512290985d2c18cb1782844e0412eb8b350b24fccee63a03ea11c6300309e7d5268de8435203097fd3d1363f0412fde0d6b602091f9a10e1430d22fcb50822d69520c22f2d88a0cdbc483b20923edd43e869deaf34cc0288587f7ba92092068868b02e8858dd78d007539202a8c483a8e0b06a1764df3c094462b5da4a009daf1ea58248c332b21022742288585fac5910e17741c43e1da51e2268d84d88e8435a83087f430c3ab20a22fc705c4b7ff7474584992031e3331f6a9070c5699467b98c0ea3619e9a995aeccbca040a7e69818263d68bac0314d9d33d7f76b643ed0250587f7b9940a1f3b116fd5a838d3270bf0f6514387c7387006d58d528eb273957d9c341321a41e5739008136cd206933cca04093bab3d481b742248585f2c5990e07741c23e1d7104d547f3f56ddc55a08f2f653548f0374c689b1f82043fd69ac4c1972671f0a10612fe82380a09142c3b5834a3628857814914ca1cbfe29716487240927780247fba977bead0380b4062fdede502491e40a2c186421cee9246492e6f09792e1f59dd18c34834c452940c07383f147330b15a73d4c12c8f64376494c788103a114cacaf97b9c184df0513fb74947b98a01f37a9431ff21a4cf83b0726fc104cf8d18289be3481c2971a50f86b11c7a2c8c1845f5a30e140f0a2e88049f174cf1f5e5e69980530b1fef60ac144271623130dd6c5b1ac6eccdd50160d44cc49910d93399858ad399830cba34230e198555db82ee458742298585f2f0b8309bf0b26f6e9a8f03041236fc2441f8a1a4cf81bf1b7cd0fc1841f8e63f10bc0a9b32cbed440a1fa5c6322c7a3341da439221ddf16230f2b12c7e2971628b8a77c31ec00c5f0e91e0e845ac52b0db30014d6dfde50a0180650683038561af7a32845400c9907d4615563dc652264461ae738e00ce63996d59a8304933cd2d537833c0612742248585f2c591c8bdf0509fb7434f490908b4ea78556057fbeecc98d608fdf87fd841b45bc86d00db178965c872287e1fcd2da560ccb2f46ed6dc5083a7abac7a5b16dab0691031a2ad2d9cde4e2627a36752e1207d6ddcbd1b7dc6f14b81515686783619ec586ea8756ba37d29e8fc29ef32d4f9324e90f11cdc5308b07a9a484554db88dc9a4df4579548cf2babc366efec66acded392b381a69cf478fda733a81079ef083ad7f675d1e2d58c1860545746ebc95b0f37261dad31f09481471e59eb0f7dcd5b3068fd22a749bafdf5abb2f73de0bacd1adc302fb1f0d9ed2af87808dd60d02d7e9cb6860401825d8b8b32c8946796ebac8a12ba72b81810e3d1bd2e76890e10ad68f335a71239de5e80c47ae7e8cf9212bb8d3c8125c1092ba32eb40e1aacdc142eba10b41835f1f4302ea48f0d04f01c4754c1fddeb71f126dd20d1291b90240612fe88fba37854000daeda7523521e1a14b3e241c26f6d9060447981a2d5019208904401241a6d0148acd39751644b18c63861a4303a1d1c444f871afe4f604d6420894a90f039c2cf6fc4bc13dc2ff021e4cc239058fd24eea346b09c38c5b523c6a8576ab31e24566d1e24ac872e0c24d1e340424706127e1a48ac63fae85ecf860273bad993950092d4404235748e180e816f649147c30c653550890e96769073613e2c633f781abcc0f50590cc1da945259ca929757cca465b00123bb0be8c622d6138488723021371ea00411c48ac9cae0c24e5b95b3de2a531caa33eff68fb07032eb80189d57f1824566d1e243a8747761067f28fa2123a3290f0d340621dd347f77a36220e850b40a21240921948f883a50de31c1510c84448bb44a6589d1ed4870709bfb5a944a7eb68ee782d9070bec650e941a2d11680c43a7d19257e09a378902119a268e4199795d39581a43c83dbac50a90109aa2bc73b69af8288554f87fd48248ff312b7b16ccf1c9158b57988e8181ed9399cb93f0a22746410e1a741c43aa68feee56c449c0617404425404441c27baac6a5672e399e660506a902878800112b947aa46a6d88e8740de03af816e76becb71e221a6d0144ac53fad61240f6111ed119e7381c321c9158395d1944ca33b84d3945942302b3d170c425b86c38476e8e2d8844f310094b699efd6470a60b635b8f3b886b3c83083f0d22d6317d742f67c3023eba2509e74541a43088e80cd98f51138b189d6598e0770c3c18695f3d780ab113669369e9884db50e7870c8968f932957368b05f0b04e5f46992d005c48f008cc72b454070e2ba6270347790e5787f8c1e044c341dceebb5105040eab3e4ad16be3145b02c62a56340f0eab364f203a8b47761867ea8f22103a3270683e12ecd6317d74ace62f28c10a2dc0ec7ed769aca7d41c71cd58bf7fddfb7c737b2e73b859eb8fcf8875e70f33d7d7633cf96656fbef158dcb1f66b57715cec677a5edde7db99d7cc05e4e2db3d6bf1d5f2b2ef805a2af7412362bbd8b1ea5c82cf3ba6e503f66962798c1863123fca91b600345defc7f71f8bd9fc97f1baf6d1a6c9a82dfcc06c0ad12ffe3fea3746efb353901dcede4ff8f98545899dc056b91b9652c5d47905f59f69598c232ccb1110f5a7e6d0f5716740c57967d65b8105db8d218aefcda1eae2ce818ae2cfbca70215cb1395cf9b53d5c59d0315c593617131926c22532c0f1ae0b25be8776ae144a084e9dfb41170cf2fc6f1231c9359a429cb9bc6d865dbb7bdbe0da8caa557acc6f9ade2517d457f1fa2b2ef7d0e79d17fdd6deebd7c73bcb9bf16f5dc4652dfebc11cbc89da8821a7d14ba154d4268c4d5f44eeed3f6b111b3d99e209de8ba79ad746bb026ee067ae537306ff8c866fcfb6779b5c3c9faa69c14f8c695ac223aed669d76bd1f977e53c2a151eb373f2eb978072e4a6f3e7b272fddaab990ba8378fdc0ed80aed8d0460eb7777ee06a69fd25d7c538cddbe6e8d2ed4fdc02ffb8a4ad2a9dfe999fc4fd76cc55b176f3305e3fc4bf9d69edc8d9be0d0e9babebff305a3f8c5cff36808b0838d838d9da5bae7a5ab50ebda782f3ce977026aaffabbb62895736e36744da32a94ded0661b75c9d3b0f11f192ed985ebfc5a55e7e10fce4bfdfd6c21a7435688a594054c2f29c1784ada1f6d5661f6e0f5d5298508ad313e0696d82690bbef77a0e9997b5e8048edd216a6165d5fc1b429744e9130a9ccbe581bdb736cdfe574b01fc8d42de9f716a34d73445109b97a607d91c25c238b9e257d284928cff2b8386cdcbdd0dcfdac91030d01a5fc6df618b0c17b70492706cb7ff569d0bce4100537df7d654df04867025701c5d9a7af08313e0b655637b57dc4073e8ca0c3891aaf09521db5a441420c12c8c6f7a5b18fa207e0632b587b2e9978307f06947bde77bedd3b700698d95adae3962ebbc887521b7af92f5572ebec00564047695fcddd995f64437c39ea924eb076e9eba262e994ab2fe3211d1bb225d18d7988aab68886d4c25094c25593fc451564c45010c4d7cf70cb0c554fcb9d54559d4988af5b47aa81f81a98451b793ef628f2044803419432dc0a5f4c80ff03b78520f1ea97d758cc177df660ceab1b510630c8deae09488bc16b5016308d11c738c21a93386f98d7a903134ce6d611d8465cc7305a25400469d62f5c5536cf200c586fdae2f6b01c532748d629316c5762cb1a2d84442b34db161e883e4d9b6cdbea44f76d54dbffc123680dc06f3140b7eb42896336a6515d0b9c00eada660a4ebaf9c37a10b1c08149bfedd293628186943c1c8d6cd17fc0105a351ab5bc1703b80a83d48d70fdc0ec83fa1e405e9fa4b9c3457711910e63fb7a252c170152b5e90065e90ae1fe29b2f5ea0408116093965a8c50bbcc5c44533d47881f5b47aa81f8117845121bccdafee8a5330d2a0606837e6140cf5dae223b5908c1761ac8068074fb4205300f9a7f6d5f1115fbdcd47d4636b138c8f34aa7b3e528bac808f84888b393e92d6f9c8fc263fc847162b189882da0a06c124c0f2eb27844c5949b8a69ea3cdad27146da9a8eee31eb66e57a5bb94baac247576a5513dbb4a1f6057014c2f6bbbb7805db1bc1abb4a5becaa63272b7665c8d6665761e883f4d9b6a96ee506c8b76591824191d8cea044a1dd27b8aeb4d815369c8a5db54245bca291adbf723a968b1a096c2bfbbbb32d5334cc08253dfe205b3f70f394ab4dc95cb2f59799988b2b52e4494dd170152be69205e692ad1f42c7622e8ac168d1552773f1e6bf3d379feaf4623dad1eea47602e61d4edac52347065699c406a51382f42fd80cf074f7ce84aeb04e296187c83da0c423db616620cc2f7de3881d4024f60102120658e4164750631bf510f3288058a0696c9367720d0a6a568e88ba7dcec01ca0dfbf7b2b6ac0594cbd035cacd5a94dbb1c48a72b32e45230c7d903ddbb6d35745b90cb58872296a532ef8d1a25cdc6d96aa980173be312d235f7fe5c2055da44320d7fcbf07b9ba798a5cf3f503374ff96395e49aafbfcc45aeaee8b91595ba80ab58916b1ec8355f3fe45c2f72cd1f49aede016bcfcda72257eb69f5503f02b98651b7f38a5cf1726a90ab0f171141bd08f52b72ad873ed4be3a79eeabb7c955011e5de4daa8eee5b916eda315205776c2e2c7e6c8b5a893ebfc46fd5a72e5dcdc2657a2335ae44a604d20d7fc01720dfbf7b2b6ac05e48aef5a8d5cd1f375e067ddee24dfb1c48a5cf32e720d431fe4cfb6cdb452912b432d2257866b932b1e577572fd0bbed796a6acbc0b7168f0953cc31c1dcc2fde257b55c6109f42e77734e25a82a4a25fc82963a9739438a44a9ea3961c7096b6950d878c329623f27fe96bd0232a33a9c79a1f975ebfdf79dbdb7cb7bdbb7382d2095e55755a86cbc3d7273dacb8ef770edb15ab6c6da6bcee1f6ebd3e387ab573b2d3ae18d2c081e2ee579fce927a7e589976444c9617d66d019928883f70d7204a7cc33ddd60802186bccc2135cdca2ab991fb837f50c0814f6fd2d7ba01eb521524b1de3bf97be50e220d2b398efe06c9815814ae7d9604c967b0f609f0b44b11f107962cc9166ff752bad652140ded7090b276b3db892eba9c4b54995a08a79d7a3a9e6a6ba9ea52ca86b08edab653b62d379f2ab7eb8efd192ef99ed70a959609205b4a6d4b07256798ca1cef5c6374ecf2ce305823c369680dfca87d3604d99a6b8065adab810c6e5afff65c038cb35d0df86c0d765c839a359529a9a7ddb902f285aae0b90a705db5ff86459416ca99cdd5a973ac69782a97ce31d5c24a2b5273bdded837d700bb44d7f465ae70eb0de6c930c25e77033efbf55a83c67a2d2e61d70d5d2bd874b129cf5550ae77440c489125191ea42daf15d064d3797534e0abf390318ce67abda964ae01a798ae067cf6eb0dc69d6abd9d0df67c831d37426d595b4fcc3d6277ae60d3153c5741586f314cc85b47e2179c999d4f482ddebef4ea0873e1a0da35793edbe4b7e61a7076ed6ac067bfdac0d3c3087bdd0df8eca16b0d1aab356fb35d3774ad60f389153c5741b95a52eb0df1f3c4fccd6ad16e6b2aa8f3076880b6547c9aa07501825b730d769f7436e0b35f6c50a7abc57636d8f30d76dc08b535612370a46b3dd50a365dc173b5088b1dc9e752ce97785b6c28b9a7e39b1f619cf25750f41cc172f25ad8888c1bbbfc6cdbf6c741c881b6637f3294f9156cda5f214bd95ed4f01a7036a9e3838d57af966b73f3d972d08b319004af8a6fc89f634974a4a7da89d4f66823f4b84cdf0173247fed2eafd67a43ad379ee4abd473b276f3b14d7d4a9d5ad3edc736f5b7c5b5a63b8f6deaeff36b4d771fdbd4e771ae35dd8bcc4f38b86b3cb4f1dcd5d4b66ec1c6fb1ed9f8d12337defb636f86c93cd4b4b6f1bee9f6639bd636de37dd796cd3dac6fba6bb8f6d5adb78df74cf25567decc663727f70e3438f24781b3c6ee363ef86bdf9d8a6d5c687a6db8f6d5a6d7c68baf3d8a6d5c687a6bb8f6d5a6d7c68ba114bcfdae2fd900f1c0bf04a389b547a9812c4f626e35b12f5df965fc9233f1b7ff8e01f682004a0163cd2b7e749d6497999eb0d017cfcf9551ea81bb18e1ea58ad3ff4494713f5ad700d713bd3c6075d1dd7bd7964fd432c83a5e69f96a119e8eabbad49cca82c99c6f673cfa301b97a7a790ef709335613a308b400d4f58bdaebb0feb4c14387082331e299fb305ad7049ae18acbac1fdb2f901dbcca27ee5bbb6a05fc2c09add70665cd48dbcde1674435c41b31be86351379d51d59dfd725f38d78daec1dc6605f5116b7e63705dcab63eb4362b7936bf5965bfceeda4037409f775ad7ee737abecc67baacc634082bda1d5cdfc6695ddd881b9741d95a21ab4c8f6b2b91499db2c19e1dd662d6ed5da2cdd1835a697766c56d9afbb4eefd8acb4bd59e9b3f9cd2abbf137f0f39b95b6372b25ab5f1bb3ca6eec459772b3ea970641196d6f1a86e2b9ee64ff749bb6b8556bd3b2f6a6651d9b56f6ab50e84e7ccfda9b96756c5ad98dbfaa9cdfb4acbd694a85d8deb4b21bb36454f6daa0c9b6772aefd829999edc4e2d6ed5daa9bcbd5379c74e95fd2a44b973a7f2f64ee51d3b5576e3ef5de6772a6fef54deb153653766ae2939bc99e4aa2cfdc844b715adefe1786f669152fc88902d04b2de813f48b7be87f3b2f9f796c8ad0e4c45af77e04fa6adefe1006a0696b2833a75988258efc81ffa5adfc3d9ce59662a94718154f5f6e11c85e9454f1a845351382fb9d0aa328187c9d7fad6387344b3bc6be2768c277c7248c87744ec3db14c44fbb84ce876a0c7e63618e0cc9ea78ab94c8709714e76408402ad1d2184248224cc89841ca11d65d62e2381b94e5ac4100d07c3c2cc24e0a3da11f84ed00219ce07895cae28da74e73386236143441add98103db2a013e66927346b459c43960d481267a9e15c33d045a345693e1811364d501619d3330233ede866cd32a28808654a71b12788c9350349d48c407dca14cb95c5a35134b476c0dfda290a3ecfc9903f1cf8f4f07692523b2c0364de65cb8817cb308ad8a6006e6b478acb8429e6c418969b4999da113599917922264481a85bb72952fdd42e535f4352631206173653656ac76ee5898ee811fbedcead52fbac59a21052e20d88c8f1ab5311ada238cec9724fa03f393ad93b4d52da9eb522f67140088892e69243c53645656a066c085d60d93919135322024cf7b3568cc47054a9b6527a21ad88112e9866c176602822a9809a7934c9460a22cb06e41a88ca393a34a137d2b824da66522c2602b77f3680d1810b918d2971423ea3be3d29c06024ec8f981c13a54fcad50a44d014f334268690803142f988c6710b734842fe1522ec0517761fd4532bf0c05a11c59df01d648dfcb3029b2a63ace1288f1578190f09c224c7b35a790c217209d2207d4299f27f5345e4f8829ac818cfb2840a039919085fb391402762a18819a465c00e95d1087220aa8bcf3188897f23d67e8f1ac47f90a480681d1020a086ca6804b24149a43101c44a25a9561e330a8260c896035e912ac76f85ca0824658be274c8c6322094a6add09300da0a664e281331a5d837c30455462b88993053b21310ed4874a3285aef04582b429046f69e022b0e63196624c0241702605ca282ac8789c70b163320ae1b7c0a6f1c6caa8864200082390c492fcbdb14a9b5f1ac634896861482c32e9706c4d56b03ca2042e684614a2e4d9090a4cd363d8f1524ac11f4492f09a70ad333ac807a951214d3575a0c41794dcf23052f21c2824643e5c80868ab32ce46040d13b04aec339c072253238f134362dd62f02bab2fca9082bd865d90fb030c1dc190d4c82305d1d879cad31111fc2820adca067dd804e1bea43c22f69e883f2145ea9182f4e223c2de99b8858f1ba6ab6cd01fe65104ab8ea06fa5b9d148a9c7099039d16306a066b9e72ac33446281e616c62be3c6157d8481e255812d406a886f01fbf7ba9a184d00436426f64d801293492c30876262519ba0216478a6e77d3338c20f389920783ed059b9e8be7a60e2330a7f3b207b0155f0e28ab328bddda481d0e80d52ccbf20f135d18ba361c1801a901d1914c89045146aca94301e80dfa1ec5a42e468e8546860200832076d090b445829ae6e350608434c2c03fe06994bc5cb861006c55e88eac427480096ae3306044747906789544250a18aa32b678406c31e1a944a6c29b33db2d870123e89119c22f14e01d666718006f6127c16a2a68bf18297318c0c734868e15f59a0504551968039980852001e163cc548d1c06200648eb02a346ea4781adaa8c462406209a1161cf44412d35721820fc24153afc1d511a36426590029b464e062697209e120133f3180063216e77380407ca368600044d9a9490bc0020363b8f00b1e2a9899c03a7cbcd23a89181d870169281d830801114a1913c428064cc22e3e98f6af754462b82546164e029ba480295a995c78878c80c0bb41b36b2dc3ec308442ccc1136c33029d925d4c8634482fc45bef0bfdaf6194a103d8e26010292cd3fe305171bcae384b82df2056e5ddb3fc30922fcc864460b0406ecd5986ae6918224b88c5f8081646af048a132b17dc41b7c3301883968a8b1728f153068183f31b58847df48451230a9941c24388002a305abdc6305583244c224051414484a65b4220c9cfd600f5102631aab95478b940c284818726fc03cc258861664b181cb29c385521740106ae5f1829860ae92e090a850a191e10512c2709a78f3041dc93090e40812300003a64aaa15f1ad728286185a2aa047678150e05336418f18f44198b244635e4dd01043e84a8e1d5423743961816da1c70cf005f901070143c30c0d31c85c0edd68200460a0acdca3064201a1097d91db2910becaa41d0da078926840e73000c4aeb6c3e306b80630c01b74c340fa2aa3192a0ca91f88104d4463085e35f3c8018a89c491d7606998a421075888a82b10d7a62d0f236d7ee1b103d604035422091443df4c658c0622f2ba92083d5cf5a99d47109456491ae41dbd86768620307a288c1431883cf80791c86ae6310471431b65dd26e55568e63004dd1f65160d00d50b05a510672b3c8aa05e222e91870a530ecd1c8e681eac5d893b28873b0a7085c71238283bcd8a95523bb47358c238d0204c40b800810e6d9a1e4fd0ebc83e86763340f484760e4f909f0836d30d4d55553cf146e1110595d732e113a85bcdd3610aca7e2aa583f723f80d25c2da795401df609931bc8c0442613c872a3a708d0000a287ec11e82b764b55786429603e40158418561375c8a26d96aecf11cad21681f79aa94717628839c7005a8e556140872d4e8591ec21273f94e934e3a1c717f46b10835922d50252abac20f41d0ea4c7c3c44f32dfe9c6d0e30b004096d09bfef503aa8c7702f4ba15b204213028cf031b438f30d225104fa8d608bdd08e32f251c03ce10231834570730fa68da14719042ecc5f6a1ced4343ca222407f7d6d276f92730fa8da1c718943b78e1101244390ccd281b4a7410290fa0444a762293c8197a8c41bf6101e00d722520b6ca5292f30d48164fd6412e541d56583b8f31f044c435a754e82500624899929f839b307b088c738a493f6be851862990ad0d068e76544e9432d6477a7a8917281b025499b5f3188320d293692013fc382c90320088c6a6e41afc1fd2d7644482438f30a46119496441bbd544294bf07f48c4a9e169d275045cb51b19c228ab22980647e0241b07d45619a9cd98013c8c131ac3d991dada19c2d04e4884b040e10fb0dd1c5186ea87c44791106b429b514cbf1bd03086863490e862f5e57814657d908fdda209ac97c9d04c8c70e4f185530ea88db2211d8a32886553653042d5f2e8d1598b32a7908e1c8b403fd8f4bfaaa9a37ffbc8afd4e4ae8367273faf9ddf7cbe2eaf3aca2feb3d67df7984cfd8c6d5cdfd352f6de989305ca1827b94b90331753940cb05ead45c6c7ae65765ef22ae2b74142b73e5fbf5dfde3f8c3dfe130eecc1bb69979d2c9d897641c3a5bb7bdedbbae825e55dfdaeb3a3d58cefd814e514b00f95d47c9f30fded83ff66170d96356a861bc6a64783334abe500fc13f8af62fdaed1ff04d22775bcd87aa4c9916467fc051c96521afad8bfb2badeb845eff54a5635034a8fb6eb3eba8cfb675d69fdb38df9173f3695a168143f550f8e19324841879af2ebeb88d0c6b0bc1736518b33d527e5a80912bbfa955d282cc64d79821c1692a30f7992608e79d4ca8db0dc3e02f054ad581b8dde1a6d2d943b020efc861a6ee0a07f537b0e80107ace30ebf235bde71878b8e2fb0211aa0f4050687ae8279a4b016e6f454458480c4bbe6f9e2c9280acfabefca8fa50503f39adab7d5572ffa898ce676100fab6e1838d33a596f9a3020ed4a6b0f1ff0027bd9840129575aedf1feea9a41700a3be980812defa40306be601e06be601e06bea0bd85debf6c5fee15e1f911ed9f2cae756acae6a8c93b895584e23e3c404de6dfb52fcb6c0b92be0071dca4a67d998c1bb8fc8043db0b59a6ebd4f462ae87073cdc5e5a0fa537d5cbb9f60f38bc9d385f950609d8f24ed47163dddee1edc40dd1d5c2e0d055d0de42dfd581d0a872913b702f4407281d3e29e600e9fdd9429503ef11f700202de7e74107499ab7dbeb79927c3d47105bddbe777cb6fbb6a3364992f7a7850a0f78efbd6992e49bb9f678ed7593a49bc1bb0e92b4e5bdeb20495f304f92be609e247dc13c4952f017b9ef974f89de95bad9fe36d4291f9425ef3f6dd98c766f6fee3f51e01e1ea8daf1c9121abd9a5e59c620cb6454d3162c99d1bb6b2bb32708be0f2f84d7d3fa5b32a363f73878fdbb2536dad263ebd3895c122db751f033b4d446b8d1f3dd121b8557a82ffd54dc6ba9e139546ad9bb02a4513ae7d1dcd3094f984ed022afae2c9d923d2cd02c9bf947d169f946dbe14bc7173848f6c2206fe74a78f4d6bf716e4f0df856f684343dc981a5c16b4aa5a111f7c657c3506572a91c8f68af342ef557044a8f9332a863079720d4dd83f8bb673bb14f8135207ee4754c567d4bbb42f2121fb662b16aa4c478f51a0572b95e9da8d2676b04952e28fc4e37ef16a5b2fdfafbc346cbd5646d51ab454df48acea236abc90a01d813e9f00be6b2b2f29b37b182b4979da2bfbf6079fbb5dd985b5eb3b0b5bc7a616379f502823b6a3b522f692eaf5e42938ee5356bb0bcb75ade8a5bdd1c5c8f7d5e17aaf4e513cbe39e5e9fdfb45d51f0048e7086b0aa007e186a2d7432b2ac2aed382d4b38e2dee2212e75ff79f3b5c597f2bb7dd97ea5d2e705c368a4bc26d2655d9e1da6d8c056c519f9ae377e6877fd4e5dbffb4ad78d87b8aa89fcb8f41d8cf7374d9cae5c8addeb1af2d62b1feb6dce8968bebf66b9d548555e9f90ab4514ba173fedc8c753c6ab76e417a2c766e89c407d18939f8a821b3be51e1ac0154664199100b60f94d40ed724fcab27c9fa13fe5959103ef9657247db1f97c2cfc9af49fda439e9a4dd4aff449fee41f2e014c98b317eb6a2a0f6220d6d42fea1d219241caca8ce442bbdc2314dbd5b8215c865cff92a7255e852398c7cf3a481b7425bf7da897ab298c0368ad6ea3790b1e315335b8e1e4a315bc5e4f69647d73166b830b8def9bd5e764728f9178a097f2277964556e9696cc2e3c0573dadf22b5beba1f2cbe9dd8c8e66e1d92185d9f96ce43d5e811fdf712822bb975806890279eddd1e8bff9d7b75de4b44818c99bcd14c784248af00355e87795b2fa8c943fbfca8f1e85dde8bbf44524a292d778ef6ca2054a5732f9d0d2b2ac7af4d7232414e26753999f0d489939372b7b4f8c8969cac559f1324f5bef4e655534ed65a360449b3555d90d44b9a82a45ed22d489a35242793ba9c5cb0bcfdda24e796d72c6c2daf5ed8585ebda025276b833597d76cd329276b6de91539a9e50539d986ebb14f73549393c15c63bb3227277d96a585fea5ff09723264df72a9a31a72126cfd2a2b7b484ec60dd65431be20271b7b697cd578957be3c8e464a0c706052949c5af96934a40260e6e23b9a7a4db6bde4b1a72d2cfa1929302614b2cce7d909c4c1a72d2008e9cccff87c9c900a29a440ca7cf2e394975c9496bf555e4aad0a55b4e7a95f2b0ece90139d944c6857292ee7ea5a4939cfcf5ad17c9c9c99807ee401b2f2fef7ab1c475f10ba5a6e6d52935eb0535a9699f919abf7474c950bb4900ff03421c5681943584e0ab91a0d27a5566d29a97af727b593a6ecb661c3aad18015ef40c7290224ad3ba284d79a3ca895239e37789d25af5395953ef6b5e94d65a36644db3554394d69a34654db34d97ac69d690284deba274c1f2f66b23ce2daf59d816a5b5968de5355bd597572f692eaf5ed2ad29346b48946a794194b6e17aec337dd544a9373c6fdaaecc89529fa46c61d4c1af10a5642c5d7f72b0f85c88f4369c7699d71a62056cfd2ab77b4894260d515a4d2488d21ae8ea024ecfd42f7d3251da49415f15a5d528dd1c98e5d6446967ff7b694394fa3a952815081f234ad386283580c3138b874429e9ca5ec167fe5f3972862d0c9cf3ebf9a9f422a044a9b5fa2a723d029076e42c7b7a4094369171a128a5bba6280dd2a4e8bd1cdf7ebcbf9e5cafbdbad163b093e14f939e52fd87d0c5dbabf1e51fa270389d8ba5e83ea4fe578e5713d73a89cae860c7557b77f6170a67cd7b4e38b7ba44b0beadd7abc96a7d5e38a20472fb7e81eb920e0d8daf4e2053bdba6929239a2ac1cbe9f2b55d9c91d2ad5bc066953c9e93403b8dc29604aa17362450bda07998ab97342550bda45b02356b48c066bf39ce6a1226dc06ea5b6f4ec2f84c750ba3b5ba250c62a199e54937436ca49995c48f03f5ebbb97270182cd860a4f2a1b62280a0df5dd40b92b5006a715302124c0abf8af16f810ff5d64cfcbc55cf3bf0773bdbe414f5864b70b7b157623dcfcb90dae7db52dd25b9e3051bdd169bc8ac7942b3f9fc07f5ce85827d35198dcff2437207365b92bdd802c068f17bc6713c2dcef78cefafe1a3bdec7c9d4df46ddf5e463d5ef85db37f2645d9f5dde9f6353b44af734bb9df142368f7f734345be2d2cb13c67621e55b2c65e92dd0353af4e38e3eb2f3d3d3ed2efd9ab24e4a8faa00b40ded62b0d870c37bdb898dcf2123666c58be9877bb253f9be6eee26eac54cbcde66e88632a983f5f0dfe43263d9be683cb9bce8f736cc098341afb99bebf90c5aead9bf1ea057c23f7f9c5e4e7a773757d6bb0a6bb3915f98b3924ecefbbd637f99c858d8502f349bf2fd6a31e81ed77facea6a6a2658d2375ddf48ce69cba6e7dae0be45e9df5ccf6ea7ee8df2bbf28634bcc96e97a461b7cfe5db939c254a05a575fb87cbf53aba5da056f50cade76bd9cd6ae351f47a9dc039d49f05c1d75e12d7256191f356212e947810e2b0994346f6beb85e63c3ab94601445ede15dc90d2eb5f5c099dc61070aac50fc0a4f05c9f34f47cdda8bd88a172f323d238dbb2eae9e78cbca7b5b96559ecac567949044c21214868637a34cac6b599fa0227c8615c34839ce85d6b1e46252bdc9a9836651f05a99f9a1cbfb142f543ae63333c66f182759fc2bf167354f7d053dafc57a2659711b84b9e1013bc0d7d3ba16b7486b5df3379b81833199aa08fc53fc0a3d8bb5f0ba2f6106436246f88ff9aa66df9c9b719c277020254a8f4e15f1c0557afdaddd4dfe66be726b262b44849f354edbf4cae728ed1332442483de9322ae256683ec4dde3e110d3c3549f8002ebbcaa5849fa5028b6052f5276315ca5bf08e210eed8a19200a55cf7b6ef195d749155e89f33b0ea3387ee3fd4bd7ae00ff713e120fa0a80ba2f0fc5ec031ea4f9f2acab71829f6816829760c07d491e0a7cf4095d8497cb4f90c12e048ae1752f33e2fabe17b0e488923c37558fb81a7c0cef4c3e4da94c2920a8e368e4ff68f4d5304271d2da8d64fe34bae31ca1c6bbd4f68639faea4599ee250c8e8ba31dfaa5ee8ec20182385d70d35aeee15600e07462963b8554525746eee075bf757f7bab6f869b26a8cc4e8f1e2f2e6e6d6138fdc53a102dc9c633d8709bee1b48ca72c8b651f443819014b8438f14095459b80e8ec0fdfa321cfa7e3836ce1973841a7d4d7452a4f6f29ae8900323cd00bd71504a5fb4e057028f292980fc553058770d11ab01089f12259811fb3a23071d4c651ddcf83229ec72234451f0954242a18d41099310da2701245c52aae134774a6c177a892e00c9ccf89b3225444d15442679993dd34f4f636cefe20bdf3fa9581881024d1a3bd4349282ae199044830a49f0545194489d7fd80c857c50b81d14c83efd188f7379904b4caea880a61167c8650f01d278018cf73c206e4e46fb3a0c8cf82c04d9ca8a143efb42cb598256cf243ac897d24b603776770513edd0615ca98079ef13c9801adc1e30ab89c8858d3c0b35f4ed4602e33d46ef05d4f8b295489400202268937f0f3a0c8cd836025a2b770550fb127a27bf9428baefb040310b2aced672e160367f3102bc88882a44b8b1f85f78999f099e748155ba6e00cc2082d744a696079ee566142da23280b9f733f0d8a6c1a1026212e6054882f148b6069e20cf6c81e5c9d49f0aa23cfa68a41b13cf18702ce034314ffc537decd82cfcc42bc8271880624a41024d343d4a26ce2df18442175fca42361a81581a1f2da27b81ac65606173004b3802b443cb45724c05211ea045809a06c93f8082150f065e0a598219cdf2507f89ce129af78463a5424b64518e9e9e558e1a38406648438111f0056f9cda0cc6d46cb311ddef3dca91625e3a9dc30510e505f5059a6572422abe52c0b979b77ca27eaadb526f551032498f588a14554da05a33f612fd72d2b6f655e7afb64882df0194fd458a2b17fac92f6fce337a4198b22251b03b5c903f2e3d2c1f467a7d18cd150c8ede3f41f94b3d9f8f412ff1553712de6ec2b838e34287b4b22e885a3323146d563318f1eb500ca4bdbdcfc0665a6b9196cf2d12dc7e6ebf1f5d9a4dce7fdd944c62ae3ecefc5d43df75cda266b911e8eeb49539a4d675f540b4eb7749a8f4fcfa351b4960c4e93b5f4224dd608b23f5f1b5f8cce899449ce913fea0476b4b4f3f327ed52bd0b7d26a84881a2c3354264c66be9f968b036464cad9d9f8f4e4783b362724644a480a705f9796878fd7d717bf37f26d7fdf3535580c8979c7398b8ca1250ff83411daa5b3adedb588387ab9dfe248aa59824c9f964824a948de3c9e930b918651784b18c4ef35382eff2e222cdcfe02df1f9a4c82ed28b3363e9f105447e9168386df0c6fdeca3c91851ee924f63ab42907be9648ad6bafcee644b325044b55425b73d8993f5245e8fa37f526df9c91e4ceeeec61faa54a6f8c05d09d7671f1177b7934f9331caaf7ba2cfd2909ebaa80744e6f4e28b50dc2d56393b978e6f2e66e44e55679bf6e1e3d9f4d317525b157d2efcafefaff80322eee7abbd9b4f93eb4f5f7ee675e23e9c67b5f709013bbd5bf3bd130f497c48efd3179679ad2a519fbb8f3beb2d4286a9bbbb7fbf1c5f9e7d9c5ca94f3e0eb422a5d2f4003712b199e85b6d8fcc911232be9dfe6cc50268c80e6c7d088a12faee516fcb99b154700afa7c876e006adf5c9329d7a47c4f9cc4e41b4794f1879b6bf47a3de5cea7a15dd820f7ed77a926d75e35b1315ac8614ee2c9e939f178e78adfc94767c3e1c59888e9e8222ac613343b94aff368989f9f9fa2e1151382a6f800b29e9d93d2008c39751b2084381873143b3562b17c8917d3c9e5b90d2b6c380ef98f6df5fae23767b596053920cac010c59c88957d3719f730d74d3fc815d2d2bf2ddd7196c168a7dee5f85bdf38fbbb085c912360debb5aed2571efd3cfabbdcb2f37b3d55eaa5d8a0676a2393d7dba2d1d0bed25643713e46a242447eea53c4ecf38674c4ecfd08e271354df097f4c380aa0f8e6d1e47c3c9c4c6236693021698382df9462213f55885d763136b66059d61afb605f1ede07e14a45319b967eed78023f2b57691b210c7ace0972bdbe5bfa68bbd59fdd5c5dfe787d9e9f2ab7ed19991cb2b362309ea46788af717a7e969d21ca4ec767c85662df87d1c5281fc3edc67931be38558cfaf0b4181b8f51f68ca52096d6eb4e2996580377ade9ddc4434790aea1b5726878b4e6cd3b77a2149d092231ea5d842ebddab323a43b1f18a87406a1c05629f651878efe26820cd41ca71728f463b29590fe00d97c3a21af07792e92c9281ee7f9055164a7a3b3ec1c988cf38b497a119f8dce2ff2f4d4316d39bdd77058393896ee603872e8babbb9bf3d9bfccb3d8ebe7e1e4ab6d1446afbf22030956ec343e9ece6a7f1edd46412786d056ebc3e4ceac76b8e7267e9f0fc62783a188ccf6394b8c1e474c4122eced38bf36c308ee3f3f1f9d9e4943076a872109f66e93927f4d3fcec743cbe30d253ca8d0a5273b66dd19355e144efcce0da62a5dca8c3ccfe76aca884593608fbd0e22989fe56a8f6992241f3c980399e2233cf8a5304423cb91830dfc1647c01acc6c5d9f0942388b2020dcf993b41d1f90507049b458ba7283bc7d204a98a297f361d5f42cc93eb0fb38fbd048481395c8da1618723cad7d182cda3188e326c2c3961a09db13fb14f9d4e2f5102fe106b56caa751df1bfb1b7ea29cb2ab21d1b9a2bbe57756e7efcaa951c75bfb7b1267a730118258cf46171ca575523d1b4e8af1f9e03cb9b8189f42981743d80a8ce6348153a3789f9fc76717a30988ec885139399a8bb52f5f4144c4301ad19e64caed97521d7aeff27b6be15aa3d32dec30db10ed76762d35013baa56acc9bff30b3b3db39c95c241f3903fb99921a4ca577b9da7bc65e375df824d4efb481bf3973f197f3095571b5741413c5fca98f473952cd03274980d1286163aa82e3d024c729b0d9984eb49c0e5441bbecbc850a653d6e65793138ae8c42bf3944a164d4e651e409a9cfe2cb9687796ce1fafab0a0fa4e7944b53986b630db5eff535c83169e968fbedd25fc08ae9f5a7fbd99d90c25bafb59cf6e4b44a171368abac6656d932ab2a3ab7d73ab8babfa8ca5a2b0f46c07f71956ae7153de859ebc4ef80a32fbaabd5942fede36aea2dc076cd9a71b0dee7a36bea5db0769f35bb60bdcf47d7d44d4abbcf9a41b0dee7a36beabd93769f596564acf7f9e89a16485be182c128efee53acfc5135158cdbae5974f7f9f59a1e5fe50b56eb8ffb84898c66be54fe5db5d2db461890aff3ba59877736ece0e1c8c18e69a59475945c756f5e46556917b1e882bdf250eab7e7d72ced9e5fb34e6b7ea60dce6eefcf66dc660407a8b97976d7ea9aafcc50d57ccb0e9b44de5de72bc42e95aedca7b25343a83f73d46911fc2faafdc28e938b3b1707af63ff2fabfec2ce9f8b7bd751bad1bb24eda3abbfb073e6e2ea321c347a172b7c74f51716f6b8b8ba1245377a17213cbaba8b0e5e5c5de78a46ef0d349ec38156750b35feca648a76efdd2819304cd503c3e8aed926ccee5add04da5db745a8e290ee2a788e3a6b459d24592b6fd261ada0457c7eb1ba7c09a386e35d6d2b6aa5edf5d78aba175dabe057ea9fc0f9c6cc57ee8520c62abfaa817f0e08c5e4ff02b7ca090a
2a865369fd504830349f55faa6bc55a1e8234035d17c0f8b68710a3b639b4cc5	0	\\x7801ed7d09771b4792e65f29e371bca40c427557016df59af77d8887e41e6ba61b4741c29804d800685933affffb7e5f646655d60192727bbb67e7ad5fb788ca23f2888c23232323ffab35cceeee16adde7fb5ae1fefeffbf32ffcb9e5b57aadedc7d1c76ce92c96fdc1e46eb2fcd2767ec9e68bc96ceaf8cefae5eed546cf993f4e9db8d56e6df9adde4fada3fdbdabab8babf5a3fd75fc7b7d7bb6ae407cb376b3e6f7f04fbaf147b7bd75bebb7e747d7e7bb6bd77b5beeccfd1c646fbdcfcfafecdf86e369b6f6cb43fb4f6768f6ef6767bcee2537f9e2d9cfe68e43c3e38cb99733f9b67cef2537fea78aeebfc8b339b3b28e1ccc6ce74e6f4efee66c3fe12fd6c3363f90945a51567b240fed2e90f66bfb07ae648539d0fad367acc6e6d6d5fafe73dd9743baeb7f1fd9b75efb5e7febb176eb455b6eadfe67adc89baae1f8561374de230f2592ada6085a61c2f31f531946cfe4bb601f816f860a36d4fd83527ec1a13f60613865e31ef667697cdfbd361b6f866ed84f9276b5eb4b159cdba60d605b3d097d59932a81cf8f5db27c05732ab0daccc564d1093575c279cff8bdb1be762dfb9da3a3fd823be8885bf3ef64773206c08bc8eb2bb8ef397815e799f669fb9c47e88ffe22cfa5f168277a2cb2c8d8ef3fb02b656ddef0ebaf56f2093106475347d785c2e9cf52fa03b8c6f88553cc89c6c345966a30dd2528442376ac5ae0f67d3e5bcbf5832631b195c93edd60e8b9c65a839eacf7fdefc8485e14ca6cb6cba00993a58dd6ad93f64fd9f093046e97d5295538687f4ea520db24d37420352653ebb1704ddf797f3c9af7f70d01ebbe97cca406c40e618103f7fea2f3727636736bdfbc2b612b475a55638bb8c4f2c730064fa6176377206fde1cfce5840ab317e78f47dcf57b448085d05e1f18e93743701a9a29dfbc7bbfe4266c77391bf95d3786548ccfd4973ae6fd676d67c4efb8ed4d11cc6b1dbdbc097eb8e1267dd33e9863cd9158f6c706fb19c6006b26a4bc82b5a3a302db1c65699c1b49d717fb89ccdc1c11e1eee26d948408363b6ce30039329e7c913066ad8e5a181c64279cf32d391d7168f1358018abd47034b070c1c104959fde9176799cdef053a0a903dafef5cdc9edfe0afd5506fed702d054571d57c6891419bdf862b9e1d9dd72a6cfc118ce90968d32c1b2dc0ad479838814a2e504e247881d000dc6d37360a1800b6b1a190ca51df807f686e31bc9b2d2025b8101d2cc8e527ac50cdf1a7d947f0975f32992cd2e0bb6c3e9a0c973237f82e892e9b0dff485efaa3925bf6b440bcfd0e124e8d5e8bc0af9c4f484c2588be77f1d32cdad2c71fdf789429975717bbb73b3790b9377b3fdee493bdcda16d6368af4ef70afce6a95c08360ef28cef37bdbdcdeeabb3ad1feba09e680ea4d8033d569acb53abcde5190dcde5794f34b7cbe676abcde5a9d5e6f28c86e6f2bc279adb63737bd5e6f2d46a737946437379de13cdedb3b9fd6a73796ab5b93ca3a1b93caf46cda6236d97f0aab46eeaa9dcd232d3aa9de1316fd9d9b7ec6caef599ac1c931bdf87a5d576cc3ac7a8a37adccc3c3cac6f301568740f7370afa9d2e34097250dd36a6b438d225fb760dad0af44f12a88a4d6fb6075ef91254b7adddbac8ded600db90718c206a68f03984c87b3fb87bb8c0c119f9f27e050e833f2ebc3d31c8eaceabd946b43be9bea6dd162d598a9e19273ff4104f555f6cb24fb0c7d39a3de4e8de9f32791ca5eae30188542581f527f6a1946f25dc10538318ac7b29e521dbe738cfc112e4a05e166f2f1d312a950c9b566eaac3fdc8baae221ffa7161988adb56aad16aaa9824e205767d7cee7fe2f195482e9f20fcea7fe1d243e940c2a17f793f91c7f168f734850c5bda9479c410b812ed2d02a72d12af60d5b4f374c285fd9708a2aa7338a98c6f1221b2d83293e355ec2f8ca66a90de5f34cfdb8986264d5a7f88c947346ed5f4db16853f61417eae167d11b1f1e1f267744a94fc54a4f6da9216634ce6aa52d01501adeeab6a82699d92c37266a557522ab2db1fa0b5ba296b005b560ac36abce3a19c63c23313d1a8ddb27a15d2ffb53a8d32367042a92fd232bd9f4c2625e27716337c6ae2f0982c8ed463134e6143aa6c020b10a252eb3bb6c319c3d644e7f89d5bcc8896721534db2dad1aa3d4b44d8c592227d64884a1ec46e12b97114ba69aa5572e6b5f67e852ac91dd37439b9138af0494436acae81850cc2f2a3d80bbc38f613dff70d2c566a8045ba28c1eaea7e2183b0c2208983ae97046137ec1a58acd4008b8bbd0cab63a0218bd0a2c48b422f8ddd34cc07c95a0dc0b88cabc00c34e4115a9cfa113612891b440538d6ab830bb8d42fe7b381b66c10d1f7e09993e947853dd99910212ce9755c9047a014761020372fc462c0a5a5c40b3e77e4333796fce04b112eac33d93e49117e3e4c16cbd9f4074ff289d36db2e89d803fc7935f978ff3acedf8ae1f6f7afea61fdef8412ff07bbef7af5281887bdf9f4fd155a9c56f2ac1954db4339a4117e65207918fb8c4b8d3ce39e6a24716fb112af1c2c196d28dd3b46a166943af5e3a99ac37c89a873e5568d87e8a4a9eef616b03fedcc7e4811f0fcd82c66c12a8ef251d677726bd9867d0ca511bbd586006271f31cac51ff29dfe2ffdbb09b70a7f2124b07b748b22e0718ef2f34eeb6fc084980472dbd48dd9d960f8d7340f11850ff83ba552bf23bbb0157bc45d611efdcf39499637767bcc3ebbdd676ffb90d793e5e38884b66fa59b9122f980c97b666756da5f1f4a0db3c53be297bd84c9150a8400d4314b583b5b18b8046d5f9cbb0c02d2799c3e2e64f378c282dbfdc584cce4941f7907f4da3c63e2c5e769364789737e5c657f7d9cccb37b3541174c3a9f2d39b04bc99e7d068f14c38191e5c87acbac4b9955673efb8c942ba69c66bf641419d7fcd813c305be6ef825b8d090b8c26ff34428305c2c22c6df3175e7ae3fb9e72ce7687bcfe47dd92b5767ff47665da07f80f927a9fd69723702baff1758ebaf308929be8a42cbd9b2cfceedc88e1a7bcc5c3333b6466d08d854fba75750deccf6e915154aa864149d7f32f54bdae48ebfd17e97fef17c1d3f50f33bee85a0bfbd4b3777fca2ee81a9ab76780741ef20a1120d35191d7a1bf4de266dbfad928b5a87a6165bd435fd361a7ae3638b87bfd423bdcd03ff35da029c5ac7ced70f54a17cabaaf6cb1cce8f0638f4e3f3f5435f6bd6ed43ff4d5e3a9fa93ff9189307d59e358fa466b9eb4741ef2891dccb86dccba077a972af4dabecab329f621cb4acba693704db49128850cff3d09f37eb69a79c26f6434cb8aa88b16dae7b1d2fec422ea65d5484ec6011208056da861c2f35958f74ab607461e077a3200efc208a95b5b69ca65bdd68bb6d4f86b8453e0f59fe0914275c771b096e876632fc28ec2a40517b3b20b676fc57db4181d85b53eccfbfde8da79da3ebfd8babb3dbd3adf51d587da175e35f35d5ef4cc11c132cb113e8ecb7c8f6dbad3dfc1199b46f7ebc37f5f6026013db0bafbd176cbcba7e7b856dfffefa7e9eba1f28e3c92e2a249d388ac2c4eb7abe1b279e9b649b1e2c750706d6aeae2500778357005402ffef3e934ab0bf5b0f3b9ccc340c3d0f33ec8951dc73375ebd0f642a4f00bcb5c83e6a3674cacfe96cb2c8441c1e9aa62d0208307c4d00812180e035a6a44600329707aa50bea42d0230c015010439017098e47cdc3e9a63893f619e7202b83235ad5d6e49cdbfa2ce7d059dfb0d26ddde0bda7b01bda5a559be6da71fb1f21115765a5cb08170dbf90675672d78e5d1c06fb6a79b9b2b1b2e01850191763d2f2aa5e65d684eddd8786d35b5b2a1bf6384669d1fc98c2a9662cf453e91eda0d4c5730ee7dc6c6a8e0d3e8a6572545b2657b074ee1217b258b0040b72bc94fadaa071dd3cce4a07b40d03f369d68a2ce7334052327d8623340844bb679add058add852114535006282e8a14e3093be5b40abb43c5f5a81387dd2eb477d74f83340da4882bfcae31ab6bf81d780ab86c44fe16e94a9a8d1e7d75872c4e48fd75b19c3f0ea9a562c0db48703b0138217e543861683861584cfdad2956e384385e0327c4bf9a139a823949ee206f276cbf8b65e6df221facf04fa6585916a2e8bb98423a2c09e9781300842350ae1d98ba5ad446bd03a141b52cdf46bdb7513b6c1f487251ebd0d42a16df41888e691e151a1e15be465b351e25a33c5085cc4a52b065543f1ae08a4785398f0a9b785468f1a823a959eefa51d43b526680cb86dccba877a972af4dab1c925eb5a15ab53e3655900e81e7a75110a03f6fd6fd4e39adb26a5111ab368538f19320c65fbf1b97566d4356b16aa559b0e637eb66a99b556b3a147a41378d0018ff57ddb1537467ac15cb5d55be625f733b712feaa13a4ceb62e5a284bd72c3f676242b377cb54d72d7eae0ad29565bb991ac5cfcab57ae2958ac5ce4ed444686233b840cc71f8f2ac4befcc006f3bda9b717e5323cb264789eba0f09c2f5bb8b0a7e27c2ae378cc26edc0dc2384c28c401ecc000dbd5d594108f4488e790f6a20d2dc4f32403fc04005a3f538f3ee52f3d6f4a4a1bd816054418a0a600d290a8a9d16b0cba4601325b4268e4c85aee5a52da005714000626c70ded43f6b026a5294b8d9a7a656a3e2fc330adbfaf948e5e28a531785bdcfddf93d27fd708cd4a3e92197d4a4a97d58b8a9436f82896c9516d99e4525a164b594a4bfd67a474b9032ba4f4b5dd13cddfe03721260a9b79ac64276603824a7f076f9326bb6ca45b91c85fd5198bb7d1f6b3fe38d50e2fca7b601b89c2ce44fa41a53453fc2ea644a21b4bced378ca5f2a0b6a55c21025b763c305635583428e7ce79dd42a8b9a7751ef9d1226370666b9c06dd4bb05674003055b4457d4061aac3127637120f88fc91247d7d42f605bccfd076c2e8d9d5622fdc34e2b2946748bf252acc6a5e17e03fd02ff6a2e6d0a16dd41de4e62b834b2b9d3c21fb5d3323fde9b7a7b49cea5138b4be7a9fb89e6d2a800a70a0fd00e4cdd5d5d4a31e54498725e712f314c394f32b00e0d8082a40e12745a735e9a1884f326af31901ae79519103b4433e735c015e74d72cecb6ed4382f4697a3ecdad4b4f48704a4d2b49d87ce020268caf1b07fd31b7d5656f21f7608a30bf89ec90716cbbe5350888bcd3a0dc835a240a259e8b490144491d29652268a6ad98228b0e8e090a5b6f77499806a40f38c1085d4d26b5edb77de05bd77ca0c726360960bdc06bd5b20ad44143077341085726b817179f9b868fddbdf606c3356ba45a349f4b43f100b9d1842aff3fdb6327d2a2386d8397f75d6e5bc4e8c9b5ff4879834cf70d40402141be6b538164d7ea173d1fa039c8b1eeee93633c0d0611ea235ee7dc6a3407c890df312a63e78e9e9b340b156e6fd65aa83a31b5615d3e5fb4f93e127386ae05b592dc5080963b51c4cd9c5c58e2916d4094cd3b44597ccad62d3dc52866efa255a0d898933b7915a1962e0dcfad89f4ced533d7445ec9c34326bbba7983a8b41c0d8dc770a3b86983e2d0b2b8c92d3c7fb81b030b1809ab6798c2b96f879618e45616df446bb74a42cdb9a98e0f5d4a1010ad0ac092bcd2efe40cfdbe31f1e4fec9b1f343dea230694a64931e984be17fb5e18c4dd04a7415411a181d2ace776ba95ff8041a4c3ab52a09ee0b7d04dce258fb13e8ffdb65896ccc9fa15ac1447fe6bd81485144e51c9d87830b6fc6c17dd39177887feabf3f5131f6c8e947361b5a78c893e586e94a4b00e46b04b25d12bd3d0fbb58035de9a5e91dfe43d03c0f6a58f4d1f7e5896d99c775927ee04720520d8b72a0325c689a41bf604266b017fe9bff298d868fc6bf91642b0e70773a7450d95956d2e7113d70fe304d34c1b1db815f62c11ec9c11347e1ad82c0cb17ac78f83348ebb1ed043f3a6c6104112b9b49a55d00066791c34a021787da84d7c625bd34bb48a06817718100d8141031b4b3dd8ed3ae840e2a77137f4139c0e4859cfefc0541b6359a469eca7690d25a6876594a097970151227631632c5f891200214a0416c64c94e037265719502f610c139460bf5aa6112604164af00d40bbf84394f00f4e6d0b9420a18c11245818c1d72a8c082862043f2a188136731c3660247c7d08a1c77e9fb29915181178872131121a8cb0b1268c4859dfed60a50409b0e2bb5e82cdaa1c907db36688444a559500006f5f86c448c932b2122300428c082c8c9918c16f6244922e438d1168d8658c3021b430826f1003b7acc408fe28aec5ef4e37f1602608c4f88c040b132a3bf4e228a6d1a19bc6a198a9c9be248fa8c08f0a2ab0cd3a8e1a5011bd3ed47b67d9d4ae4085c03b8c880aee8f39e80b36d68db0f63ba08c040edf3843006d48512fea04318eb25337e87641e5354c980e9669039dbc8c8809d9ab3d4b1b00424c082c0c9998c06f6242922eb10565a2f8fa96ce2aa08fb7220b13f80613dac51f62027f36cbc48194327120c14209be401c09050a2c3bb0687a490aaf029128c853fc0a3f2a28898192b80125f1ebc3585307db5981128177181325b141091b4bb9707096d40d627a4bd073f952cafa308c78292c4541eac2f921a9e1444ad5a803bdbca4dd10adbc448400087122b04e62c1097e13279274196b9c403f2e530713620b27f88e8113fc214ef0a78213a6949182140b29f85ac5b190a570821f159c6043709c34e024797da8372fa76c66054e04de61429c70c72264c2c69a389694f5713614792e893948a234a8e1444ad570825e5e26c409b659c581eb4a8e0520c489c03a490427f84d9c48d265a271028dbc8c132624164ef00df1b78b3fc409fe288e851f408ecdb29062a182e5718c0939ee85a11bc610e9f06d11f2902c722cfca8a002e794c769032ad2d7877020e4284ed9cc0a5408bcc394a8480d2ad8183856e8773c2f848048d10f508714f5e12ee34166847e0c071cb7ceb1a4540d13e8e4258fbed1c84b300120c484c0c290c9b1f09b9890a4cb5463822e3a8d165a66fc7ce7d08de010bfd34e801345780d413784c533e73ac8522b1c3f2ad30ac3f271b73aad3082765f1fe2d058a6958dd0010d2ad270968dc793e144b9489c09b893ee2b9c6f24702b4aa09db9691cf9b2d4cf25f7b0cb39ef9a39475a1c0641d049219a9334f2dd9052428a06388d89a8df79b19774635b5e0b377f2ba56a738e115c7639e7dd17cd39808007dee00fa6fe56405eae18c1965c8a689c78c9c1ccd385e9901f0116918723f700738fb37a8c412f6966aac9e7afcaecd39c770c6b7465b380f9f7dcd780ab3120ad35a340013df15c414237808d3b8a02af1bc7a28b9cab7c80221a0050b321267b6e0457b08e1fa1164ea4a3183ac3a52aefc3fc102538d38802b82004b632ab50a18ad570c1f10004b1819f2f210102223ef89708518001a3793ceabe49334ab8cb064a0241093efc4ed7ef26c0068eda7922926f1a786745a304bfaa288111e5188a56034a3ca0c43328616b2b5022404f3c4f8690fa70c208c1e8b871203d9db3f99fb06a3c418997a304c91efcfcbae87700f70bf81062cf439448f9c0ef408dc070fc10ae1d3e8c7ab936ab5122c5ea28c178004250e2bd0c25002428c15f418900068ce6f16cf1624e337b921ca0241494a018740e1f1c02be9149eca51194554325dc58ca464e5df3c1308e8ca7c1315c5f8092da969a54823d3572159f92d656a04436ac279ecf21a46e98767131114e1d58200a25920f5082927cdf4d88f0d2e8c65e07ff70fa5d1707dc4089947f1e2552ac8e12eec33dd988a3f32fa212001294e0afa044000346f378b63c6c0a57a0843940492428c1078696fa31544060c683b40b688ae5ee8130344af0ab4a25dc5d7bb5ed355182fd350c951a256c6d054a04e88917e821747d378264f0bcae665c920f5082927c0f2ebd824a0d944075c5f68eda2b3122c5c3b4e391e4e1bc84d3584c4f8d48a4581d23dc867bb20f47df5f841100128ce0af6044000346f370b63cec0657608439c0082f091fb2180e3d63caf1304a60904ae01061302299548f58ac8a11eeae81b806be85fd35ecb71a236c6d0546042860730858ec5d784447d8c7c121431189e403946024df834b9743887288c0a89b7671084e1bcea5ea6305235e1d236628e5bd1f0dce00216ceb651b71b62718c15fc18800068ce6e16cc9858f664982fd2231920846b887ecf85013131f3a4b1ac0ef18f8404b4784a02944769865a6c52d368a35e0039b6cfa38897225bd58810f017ae2453200ac85001e81510c2d55a143b20149d091efc309107e3070a2c1465ccebba10a101d52bc1b42aff543d81260acc288eae890627502e15edc93cd38bafe220201204107fb43c12e8001a361347f8312ccab0530bb2f1a8df5c815475c31d61f4d9dcfb3f988e670b1d65f0f71d71d1f62aeb7ef78224dacf6ef791b171f62b5570586fd456ebb5729f3ec23ece52825d6faabfe94f7828f21fa722761b1d2abdba3c812cb3c8f1b0847ccf2b8cc20cd88117ea01ad882222ffebf70f87d5cd27f1b5edba8b02d0a7e391a004e95f03f9c7fe4ce6dbf2526803a9dfcff372679ad8cee82d6cddcfc2e5dc325bf3cef893b85f935c7d27dd03cb5da5c9ed1d05c9ef74473e676e146a9b93cb5da5c9ed1d05c9ef74473e6ba62b9b93cb5da5c9ed1d05c9e57bb13693a8243642047bb2ee4ebddd453b9a004e3d47964744123cf7f971b933846e315671cde96af5dab735be3da0c552bf798df16bd8b2ea8a77eef14877bd0e79517fdcee1c5c5f5defab6ff9dba7169dd3f2fdd65c499282f35ea5be8929599ab11f79305dda725b17467b3da4100e171f366eed62055d409f4c6b760dee023dbfe1fdfc4c50c07bd6d3a29200d47b2bcd12927eba8e77c687d9be3a154eadb0f2d75df0107a5b3cfdac98ba76aea4add99df3b5333c023366823e7bb7b3fe268a97782e36238cdcbe4f0d0ed279c027f6871aa72a77ff48fe27ed7c7513167f3dcef9dc3bf1ddddaa3b37d151dd25705ffdceb9d7b0abe34a06e049c6dddec1cae1790da02507b2a28ef7c0a67dcea7f725624f0cab6ff06376dd1a96dce06aedde2e85c79889097ecfa80fa0a2ef5f483c05ffcf79d75ad814783a29899858a6b79ca0b42c660a54aefcde9a10a0a6372e1f404f4542641b4050ddd8e217362dd4ec0b6dbdc5ad8688b7f8301895bfab80a1cd3e501732f75caf0dbb900fe8657dedf60d728ae69bc412c5e9a1a65354a04e3c4113f8326e464fc8fbc342c5eeeaa798c1d11025c8ef1c4ff1eb64873708b8b24d8b6cb7f6de5827366d064cfde26cb8bc0e05a311c8787a61afd581358db520cd3bba11aaa2d57f4003b52669eca62dbf4700b109759d0bee86da6e933ff0d1653b529e97edeb8411f67547bbe5b49af80a44d8cacbda988adf120565db93d0d7aa7ea7e81ba9061d855f04f67579c139e0c6ba612f4ce543f794c9c3395a0771290e855160f8c2da6a20acac216a61218a612f4cee1284ba6c20b0ce5f5ae196085a9e87dabba6561311581d43ee71fc3544cabbbc1f7be5e20b80152660cd60597dc23dfe0ef6ccdbe3c62a52ac6a0c1571903215606228ca1541c6b8a446eddda006330b7396a8c21b019437da29e650ca57d9b1907ae65d4b9026ea9001936c53245536cf00cc59af9b687b58262d1b445b14185621b8658506c40a159a558d3f459f066577a9fd3276655753f4f311380d806758ac5faa8502cf6a8855580fb02d9b48a8211f64e9537a1ba38602836fca753ac5130c2928211f5c417fc1905a354aa59c1503300517b16f6ced40cd03f21e70561ef044e9a6db80c70e5ef4b56ae60a882052f080d2f087be7f0cd272fe045810a092965a8c20bb4c544dd66b07881406a9ff38fe105a65510def693b3a2148cd028189c8d9a8241a8153e625dc938366d998576b6c6018902887fac54c54774f12a1f21c4ca24081f2915d77cc4ba59013e626e5cd4f84868f391fa243fcb47562b18300555150c5c26012e9fde21448c4a8263ea1a6deeac216b8759b68fbb99ba03e61e20574525b1d9155bd5ec2a7c865d19349d58b3b7825d617816bb0a2becaa61260b76258badcaae4cd367e19b5d51ddf209a06fcb2a050359643b6ebe840ed6e0ba526157b0e114ecaa7255442b1a51ef54e958ead688615bd13f9d6d89a2214628eaf16751ef4cf593ae363973897a2711998bcae2cd134bd150050be61219e612f5ce41c7642ebc8351a1ab46e6a2cd7f87aa3fc5ee4520b5cff9c73017d3ea6e54281a706529ed40ac5b38c7a6bc59cf676bfaea4a6507a286687c83aa0c82102b031106a1a1977620d6c51330087321a5c620229b41d427ea5906b142d18065b2ca1d70d1a6a2683045536ef40ce59af93bb186b58272d1b445b95185721b8658506ed4a46898a6cfa237bbb2fb2a28174dada25c64552917eba342b970b769157706c4f946b48cb877aaae0baa9b0e865ce3ff1ee4aafa49728d7b67aa9ff4c7cac935ee9dc4245795b52f59b92ea00a16e41a1b728d7be7d8d7935ce31792ab76c03a54fd29c85520b5cff9c790ab6975372ec8155e4e2572d5d7454850c7a67c41aef6d5072b55c9735dbc4aaebce0d144aea5e25a9e73d0fab602c8153321f7c76ae49ad8e45a9fa8df4aaed83757c915b7332ae48a8b35865ce367c8d5ccdf8935ac15e40adf358b5ca1e773c38f71ab9d7cc3100b728d9bc8d5347d16bfd915d34a41ae686a15b9a2b92ab9c2e3ca26d7bfc1f75ac294e567216a193c1167185b07f18b57c15e19314487d0f9032ae158024145bf20a68c84ce61e09022780e6b6283d3da65341c4494911891ff9ba9468f28cca47ad57c685dbcdbbb72b66f770ff66ea074625d15652a86cbf38b1b0756dc777be7d58245b436515e8fce772ece2e4ff76ef6aa054d18382c71f55387b34439dd2c4d3b2426890baba600912870ff401d8330f00dcee95c178618c46536a16936da888ddc71ff85170e7478930ec70db4b68a4b123de7e69f153b08615811e3e877080e8441c1b54f8220e908d63a001e67c9c3fd03099624839773291e6bf1160deac1414aea2de7190fba944b541e5a084e3b76389e626a5154859435d73aac6947de2edd7c8ad8ae7bf2690ef9f6ad4c8665029225a4b68483a2334c618e57ae31dc766967185823cd6e6813ebc34a9605b253ab00cb5a53051adc38fedd5a0518679b2a20592aeca90a9635155d22a4835a06e28532639f19705d95ffd2c40b13c6ccc6d1a972ac29792ae7ce31c5c0722b5279bcdad857ab00bb4453f769ae50e335e649d3c261730524ebf14a85d278e55ec2816adacad8567753f699918fb78b3b20491444f020ad78ad60996c2baf8e127eb91f1286511eaf3695d42a6017d35401c97abcc6b8538cb7b1c2a1aeb0a75ab086b5b326ee1107b58c6d95b1cf0c33de240d10b70e815fe0ccac7c42acfbf6b95787e90b36aa4d9d47b2747ea756017bd7a60a48d6a3353cddb470d85c01c91abb52a1345af1363b504d5b19db6b92b1cf8c7cb408ad97c2cf13e66f8c16daada5822a7f80126a73c5a78c5a754170a756e160adb10292f5608d3a5d0cb6b1c2a1aeb0a75ab0c6041b81225d8164656cab8c7dd63083edd2e792ce97f0b6d862704fc5373f8171d25f81b7e770598e5e0b5b9e7063159f6d573ece4c0cb43df94453e257b02d5f264ad9a157f21a5036a9ebb3add3d375ab6f3a5a0ef46218488c57c537889f234174a8a7ca8e54e668cb405c076cb372287fe52ccfaabdc5da5b6b711be594acdd7e69551d52c7aabafbd2aafab4d8aabaf7d2aafa3cdfaa7af0d2aa3a8eb355f5d0133f61e3aef1dcc4e3acc69aba1513af2162e2bb2f9c78ed8fbd6d3af35c556be275d5dd9756b5265e57dd7b69556be275d5839756b5265e573d5481555f3af130b93f3bf1062202bcb92f9b785fbb616fbfb46a31f1a6eaee4bab16136faaeebdb46a31f1a6eac14bab16136faa6ef9d4b376f07ec8476c0be09530cc0a3d8c01629dac3f47a0fe799e8a38f2cbfec78ffa81065c01b02e8f74e479921e425ec67c43003efef8490fd42d9f5b8f5cc5e93ce09671c7ebb18169c69707a42c7477677acf109788b3fc797334fb3ccd7746794acf516cfe059ba4adfbd9e314a125191313babfd90f88fe2beac00761dd03d1291dd9484820e01e7d254a9b9dfff61b2211df8b5c9d3fa05832e11f0fa8db2f1e116072ec04b9703a501ef8161d6905f68842ab88bd09ec1d6971f452edfb9810cc8600f58fabf59f51c67159c9da34e477840af1fea466aec26e58e3d2faf70da0fe54f81fd2fd41f4721591a0a1bc70ee86f4dac469404aafcd17b92800623a301d3f5f0bcc999adec62045f12653c49c16e77e3bf22ac720c18adcf8d62a447545d48bd288701acb0cd117cb28ac6b55286bd862590d331b042c291b89bb0d7a592304b3c5d8a38668effdea6a5a637db3e3b86e50b46578d70d3aa9cea8eb6f3a43f050c2a5cea82f0ac9102dbf3802012e0f44d5d364e499f7440ea8b8557020db8423197d998c6a33882d45330ed4a6056ede651cc0cf588ca2c53ef8996d8f38901738808f71a53eb63b4d3d30bba09b061cc8f06e1a70a033ea38d019751ce88cea14ea0dd511f509136f8b6c88c2a67867e67c2daa5193de151584a2129ea126d9d01c51445530a933cad60fe909a4268cd3051e9ed9c11d5342dbd4744cb95b82f0cc96ee4420e4db87935afd677678374a392b91800cef46290f4d19d2c5a68caa2940ef09119fbb32853ae38ccba8d8139ea927110c96ced7921a22f506ce1439d35bc0671029975ccf1a4852b677177592bca811c44ef36613c9b29192db0e3622b5bfbdb5149ed9aebe955ee4887c5beb01b6a9cd24a97a70db409232bcdb0692d4197592d4197592d4197592440614332bb2cb22d7cd8e764113db5424b5c150dcf70fe6b3c70764a8483b459017248907ffe9e45e5ce4c575dfd216c47bff762a791273e7bd7912c38e6323defbd7ea350c3b5d3cf977f8bac824e31e5c9cf9cdc65a7cf9613746ba78f29b6717ee745754787013ff1ba524900eee0d8c10257e90216677062df2fe5eee0f48249d72de52bf02829a6f391d3ab73f8645c0318d483c9d524ef1a887c4d6d179f266022099070573ed2b571a4a07bd4895154ad7e542d3467dfa2ddb617394672f166c7e8ab1878d2cbecffcefdfecf9face878b03930b1f6164c4cf18debafa9c460e67e1037a7a010572dd2e0e378a379bf0a25891f9fd1b738aba7bf1febc54b31d6caeaaa54f726a5518366e559d76b0018f233c2df3edaa121b1bdfbef5e995b4ae14fda315c33bb266a336bc726665787666697876064e33d441950ccfce290fcfce419586e1954b6078571cde861a5d0dafd7da911945f88420502fded8b4a3cbacf0b4003b3f59b02c80f5214b4bfb7fcb496b492c881b71f560523c6c55f03938621ced97c30be7af3696c240ea8b30b84e45475eeab2cab1bcba5a79b0a6416ffd58057d4b1bd66d35e2b305bad464d1910fadefc178bf2dafe9c286a6c249f1b98b3c3a7d8982e86df2f70cb768a9706437cec9a4d043ff7583037aeea0d1e0500f88e5b362a2fadcc7850c64cc64977b2e08e7b9995c0100b2b5670067d8c2f1299f70c23f1b2bfc05be640bd4fdd0327fb3df72d7817de24ebb72df0130d50b1c30a18bdecdb7ecd48e9c14541da42c1be3709f334db3b14271ae73bdff42aa1467a02e58ea95bbf8938bab582e790834bc416a2d2eb56c55782f429243f0ea12b5ca97166343d84ee91f238389ad229357a060cc50e7becee8914f994028e990fc7c20f6ee4e8e12f91604ce83b15e194bec37d6e6cb1c77386206a0a589b3c773651d7ec3c1b327fd053645b8ce4296819b7178de445e4751cf7019894894a1276fd913c4cc63d8bb523834c620cb332c7928c92f6a0fd079be5dd2a99f9194544af399437dbacc17f14b94b37a89f3c0ee88efb3007232b0e56480d85e4a4e062be4a455bc26486c580cf258969356cd922029d7b205899d531624764eb3202997a09c0c6c39b962784756276bc32b67568667679686676754e4a4d5587978e53a8d72d2aa0ba890931c9e919355bc5e6bbf7e4b4e1a738dcc4a4d4eea6b05fa4ac33f444e9aeb26eaae4475b53ec9ca9e93937e8935158ccfc8c9d25c0a5f155ea582fa899c34f458c8493acbff3d7292376ec8c1a525f5764275cc8741494eea3e14729228ac88c55a02609e0725392908879c8cff87c94983224b229add67939c4471ca49a9f5e4e22a964bb39cd42ae5790ee91939595e8c2be524c0fd46494739f9db6baf9293591f115db16cb4bc5ce0bd7888ebe42ba526fbd52835ed0c4b6a4a32a4e6d7b64e192a270958ff6641c0ccd6b020902a24c87b2c8599d4f214e76516893f21d7f70dd08211c00d1d8d9c8510a5a12d4a43046554a2345c214aade2355963c3aa8b52ab6649d6946b9544a955a52c6bca759a644db9044569688bd215c33bb25aac0daf9c5915a556cdd2f0cab5ece1d939e5e1d939cd9a42b90445298767446915afd7fa6a8b254ab5e1795b66a5264af5ad1c7d23e87711a5f9cb9925b956a8e290deb2a6d555a39258d197267ef396b3fc864fd111234a2dd4d9028eefb2b41e44943652d093a2b468a5990363b896286d847f189644a92e538852a2f025a2342c895241387862f29c28c5fd9c53f099ff57b69c660a0de77cfa420643e052944aad2745e90b10494bc9790ee919515a5e8c2b4529c09545a991268973d29f7f7a9c66d3cdd319a39f67299e64646c1b6ccbf9dabc3c2cf3836736a7b5d83bcd9bd47f647b96b8e64e94c60489452e81d6bf5238b3df35e15c0109c17a6597b364359357b648815c3db2c37149a34056c7037ccca73869619461d911178217bbcb0b3938c31da6669b6e54c8e39a04da2b655624909d5992407646793367e79425909dd32c81ca252860a36faf234bc298d340a6e135ed8a51535fcdd2d7c25e2a612016cad71a7832848914b312f9b1a17ea66b79629050ae48ffc5bc220c45a622d3d5468aa8344e2b5809e6c657c17f39c0e7f8ef2a7b5e4ce61aff3398eb74063d6195ddcecc95990d73f2a726d84a952962f06a305106a5165e557e7c571bc7d475a846a64377795efca3ebffe07f801b5093573f9eac5866f0eb5ae0fd86c729ec789fb2893e8d5ae06de4cfd38e634edf7031643abcc323bfbad023aacd97781202af5de0d9795c30812516f1bbc4a38ad6d83bbe0e0d8f57b0fdfef48bc3685b1d47c270e152c6471e0022986c6e38447393f1389be3e9079815f5cbc71a165e93d7c2c3313643d594481d580fff83e891eb2da89cdd8d3bce9632060ff1def200aeb7786f1c765142d6e172f82cc667bc8d9b398bd9bd4067a6d51bfa85292b6936ea38d7fa30116dc1863a666ff2071bc8a0cdfbce1331c1e2bec274c607d43865931127581e67b61fe558e427a4e61112392435b33da26f4f300ccc93d4faa50e3e072207a8453959d66891536e95929355bbc11224c339084fee0c594f67f0903089119c37f011fb18d131c31864240f6a30fc688af731220f0eec8c378f135c9466444fc42cc553143e1e45c0030d888d87088572a5c87a0282efc12611df4de8fa8801ef238e668238c7b4ac22363c1e68c3bb0fdd204a102b9521a591bc1975a244e260fb1ef319748f802917ad870cb8d14cf04e2b6022b8791725bb29df9a47327a9ca0b3e81d233923a2301ae483079b3edf0548030fc1ea43af1bb88caf48d0e41656447e8a4c4c868f6900f42ec2e5bafa31bc18e1ec7dc4db0fd12c42c648d0fea483a8ac78421eb1bb317591792b566e1359c1e5f9f814faeb22d825dc20f16a65841747d05f247b61c747c8f8108f6046111e21f1d95fa677f8327d17113a714d22e1e501dc63421db9d363c548e74b500902f722b4365087d0d612cf7a07a908c78db90c10e5ba8b90a778775040ab0c17c1825dbaaebb1e9e0b4e18fd9373018e61c7fa66bcbaa48b008f009160c6104cbe4bfc31195845bc69be8f1b7111c0fd9d21c1e30e4289e2aa03508a80b5b8e301c01e3c05f6261fb3a9288539155c6e5ddf1c5d8ba68835a96881a5f0e4398e31f24b454ef55d1da1869d22247569993fc8ab3d420a172535cef60a108703a1943eb8554149e886b81fec3cde3ff2d8e217bc374f462294268f626be2c1b515d24cca076410ff19eb4d9e74d4e1fe493811ee0704091e5546686b0402c642c7fc20dd4bf15e48e0632653500342e262de78908a58931e567bccd052dd2435eb9ee79d88498eab410968102fc7638920782ee3f993d6800b921842702678ff019d48530f44a9e3aa93cc100f3245d4542422ea3f225583484866e8860744054027df9870192b92766a50658818f441d005b5a758ea441f660559aa1b7c6c026f6b60d1eb5e80b210e791f4288197e3c4450c6344324693a80bb0a4c9084489a0a66e12837640f3016703e95e1701a7d109d02a468768e2e8059241283e62c2a66e82789609825fea5e204bf7022fbfe2996bd021b2643240b4688bb44bd684794c18c2d4c55a0c741c550626403ff88c0cfa8738e9719c80cbc9cb1be846dac524235ab4878966b7a908329666805712102e3e40fcf2c4cc06b2543ff0d636826ae2b24b649002c2c5d848eea05fc4b6c5630b987ef4a51b9b7e200f3c3146b05a04c1079703ef23334132e26f23d830980068d2c7bf9c0e2423be3bc2c2ca1c81b210c1584f07b2a41b20cc20f6b0a23c3421b3011ac7d0c81924aa2cb83a3a8130c68813ae1f39227f48c079c010c97fd3c457bd40327a415e8176f086841f9369f0e50552368253a3114452e612452fc032f6250b2b34c07ce2160c181b19151728b9047a813f1e22cb26017089c5ed267893137551827cc443207e2430e87e1420f4b57e5a200ac05fd038007ae84440fec2b706f0c82aa6b40b4eeb8788e78c55a52703796a32f03c0fe6230afd40962878cfe51c3bba697f3acc72de73b4cc684711a6f38efc4613766bb7bfec3388a74321bec4bb5e2c05226c0de2fe608427c1370377106c86e330d844c0fdd1667fdc1d218a7a30026b2410504a6befd787d97c5902c1644490cd1067d9ddcc82c178330c86c3cd7e38ca3683cc1b8d47a9eb0fa201416099e7fd60f3fc1ecf67ff994d3b232980f5d7527e4bb2bf830ef003c3088bd0b93edcda047b613dac8f96d7ed266874946590d651dfcf066930ee46633c64d41dc40384828f9371180fb1ecfd519644e3703c146ee38fb1fec601c102c3adadc7e5a7997978b0a5af143313f3deba9940a15abfbdd9a172417cb78a8bc6f002ec057ecff7fe95a5e9c279962d16fd8fc5b552b867dd538b5c7e02279e670f591f7a990a972a5742b5260e6e3e197fa1c2a306cbfb93adebd978897bac04b62d099f8693872fb866907470168da7c6f081f5d589dbceec219b3e7cf91591e23b7c5fd67900ef9f2c363574bca58838e4cec3170c73ca2278fba5ed2c049a07f64a708bbfdef5ef869fb27bc244a2cb11f15aa346b8e8a3d213a65973243e7ef7fde57cf2ab6413a1e6a6b6c02042298fd4030bdb74026c257c606d01b185f3f6d914b7964500395ce4425fd09efb1f6778e312979cbb643fa99c254024c96f4acda97e8d4edae06ab01687f82f07835198f823e84a50e186693aeebbd038c65ed2cfa074402f1879693c1a0da07c2419423d236134ea0e475ee463c50cd40470799cf5b14b1808b1c8ddb5f124bb1b49b35c0dd7e62eba8c9e297a72dad68d74b3505c5928e2dfca9bd041df812569f2915e7a7215a7b5809a7d270feeeaeb2ac5c4c9f595243f5e69e37ceebeed04bef3f06bdbb9fb325bb69d90b3e4b9a26c0f06af7729fe215879d304d8940b2cd62cc977ec8743a8c0d96008c52dcba09565f8c8a0a542278bbd6cd44fb3ccc724b919df4e70530fd779e378001dc88dc67d610b72e3a5340f92f2fc3c70ad1414b3edf3fb3a033fcb4729fde68ad9c7e6a667cf161365b63acbd9fddd87e9281ef09ef1d00bb26898b8fd2c1c82b382070da321b8eca03f04db8ff1bc9c37eec67d70bb7e9cf4c703bc28eda783a42f3cc627bab1c99b603d673ddb5f625bb2a6b3c922d3d821a6ad658d08d6665923fea8daec90ce88111f9a8707bb599b4ffe4d1da5ba0aaaa81e23434649f6616387df08e78fa5d90fc7d035fb785d264c81a16090f910537116645dbf1fc7e3c04d06dd6134024efaf1380bc7feb03b1ac7e140316d752f3d5fc301bf176038f4355acc1ee7c3eccf8ff041d5fd0884f5d88b5a529e456640bea0b0349cfdd29f4f4426615d4b866aaf0326f5618a5dc6304c47e374e0bafd910ffdc2cd065d0c613c0ac7a3c8edfbfea83f1a6683185233c4036e83281c61f3388887837e7f2ca41770a9e498aa995d494f5204db48ee5c15ce820a2b926fc58a729c45ae99870a4f09f81d623334ec729794b9e8e3003273980c2010fc6ceca2bf6ed61f0357fd64980ef8ec1154de7484bebba099317457223aa8f014f9ce205561655e4efa7720e66cfa118a79800503e670df070dab3512d4188ea43c8b9b902857c28033239f0be802933b28013ff0c197ad9068b7d6b37c839ff07e6fdb049d40680938cf198f2c35a921f16ead5bf9cefc68002612a6c9b03bc62e8f9ba8619a25fd913b0ac6e3fe0084394ec156c0680601383574c2d1c81f8ebb1916b222c6906a4589ab48ca13838518864674489932ff92ab43ef54ac050e9c6354ba85ecb34aa25db655b92620bba88235e998eb60a743b93fc83528cedb37b32584541e415d3971cbcd689566cc459c47d41157ee9b3e42c2931fa3370516180a82ca185547e6acd032b8cf32120635b8876abd004df4e834b7baed800cf4ef34e9dcffe657db39f945e7b844b819a3e58439ab3ac73c8d20768e9f39176dbe31f9615a1478f2aa24261ce04c5f4b63b0d2ed31d067a675b97bd5fa1b56c564faf0b85c70516c2b87480ea7da398e52e5ca288b9e1566b6a208b7941680fbc771915719f910527c0e95eccfaa907548c9e0ca16103d034a2d0238ab24dd3c5f56927159ab252dbb950df3c52519a3b10ad33259d9305f5c9246fe2a4ccb5665c37c7149c69eaac2b44c5536cc1797943b9ec55a101c59362a1b2659fb8b4af29e68b5a4f50e9d0df3e9927abdd24dc982075377261b1ab59ae97a64e55acf10174bf6a25c06318f64e3a1898548cda5aca2e4a2aa38c014b94dc4c2b35f0b40b57fe5dce6fe95cb54fa27dae072fe385c3ece33e39b53eb6773a9a6fed24252f437075826f2e6324f103b55ba7c9e72a0b2a0f0360b25808df8af2a7d2cdbc9d5c0c9c16de05f571caf873dd9756ea54bd0bfaa381ec27a123adfda2a41ffaae278d3e949e8bcb45f82fe55c5d5c5d5d5f3ce7d45097a6919d7d640a5b8dc827d62c9f0399f12f4e6256956188b1b86d15cb24a98cda59a09b4b96c8550c921d529658d3aadac4692b4f2cb74686554884f0f966fac9a56cda6c19a0a2bb73a7e2bab79d056013d521d8eec1b315fa9686d682b4f65051d9a0d8ac9ff013cdbf114
3643d71cb5a8adc733139cefe80d3ae3091882c886d05bd7f64968450b4ecafe	0	\\x8310df4f6f44113fb1e316fa7e44113f0000000000000040b1e316fa7e44113fdfb64ea48e44113f0000000000000000dfb64ea48e44113f0e8a864e9e44113f00000000000000000e8a864e9e44113f3c5dbef8ad44113f00000000000000003c5dbef8ad44113f6a30f6a2bd44113f00000000000000006a30f6a2bd44113f98032e4dcd44113f000000000000104098032e4dcd44113fc6d665f7dc44113f000000000000f03fc6d665f7dc44113ff5a99da1ec44113f0000000000000840f5a99da1ec44113f237dd54bfc44113f0000000000002040237dd54bfc44113f51500df60b45113f000000000000104051500df60b45113f7f2345a01b45113f00000000000020407f2345a01b45113fadf67c4a2b45113f0000000000000840adf67c4a2b45113fdcc9b4f43a45113f0000000000002040dcc9b4f43a45113f0a9dec9e4a45113f00000000000010400a9dec9e4a45113f387024495a45113f0000000000002040387024495a45113f66435cf36945113f000000000000084066435cf36945113f9416949d7945113f00000000000026409416949d7945113fc3e9cb478945113f0000000000002440c3e9cb478945113ff1bc03f29845113f0000000000001440f1bc03f29845113f1f903b9ca845113f00000000000028401f903b9ca845113f4d637346b845113f00000000000026404d637346b845113f7b36abf0c745113f0000000000002e407b36abf0c745113faa09e39ad745113f0000000000003040aa09e39ad745113fd8dc1a45e745113f0000000000003340d8dc1a45e745113f06b052eff645113f000000000000374006b052eff645113f34838a990646113f000000000000344034838a990646113f6256c2431646113f00000000000036406256c2431646113f9129faed2546113f0000000000002c409129faed2546113fbffc31983546113f0000000000003240bffc31983546113fedcf69424546113f0000000000003d40edcf69424546113f1ba3a1ec5446113f0000000000003d401ba3a1ec5446113f4976d9966446113f0000000000003f404976d9966446113f784911417446113f0000000000003940784911417446113fa61c49eb8346113f0000000000003f40a61c49eb8346113fd4ef80959346113f0000000000003e40d4ef80959346113f02c3b83fa346113f0000000000003d4002c3b83fa346113f3096f0e9b246113f00000000008043403096f0e9b246113f5f692894c246113f0000000000003f405f692894c246113f8d3c603ed246113f00000000000030408d3c603ed246113fbb0f98e8e146113f0000000000003e40bb0f98e8e146113fe9e2cf92f146113f0000000000003840e9e2cf92f146113f17b6073d0147113f000000000000374017b6073d0147113f46893fe71047113f0000000000003a4046893fe71047113f745c77912047113f0000000000804340745c77912047113fa22faf3b3047113f0000000000804140a22faf3b3047113fd002e7e53f47113f0000000000003940d002e7e53f47113ffed51e904f47113f0000000000003940fed51e904f47113f2da9563a5f47113f00000000000037402da9563a5f47113f5b7c8ee46e47113f00000000000034405b7c8ee46e47113f894fc68e7e47113f0000000000003040894fc68e7e47113fb722fe388e47113f0000000000003440b722fe388e47113fe5f535e39d47113f0000000000002440e5f535e39d47113f14c96d8dad47113f000000000000304014c96d8dad47113f429ca537bd47113f0000000000003240429ca537bd47113f706fdde1cc47113f0000000000003440706fdde1cc47113f9e42158cdc47113f00000000000033409e42158cdc47113fcc154d36ec47113f0000000000001c40cc154d36ec47113ffbe884e0fb47113f0000000000002440fbe884e0fb47113f29bcbc8a0b48113f000000000000204029bcbc8a0b48113f578ff4341b48113f0000000000001840578ff4341b48113f85622cdf2a48113f000000000000f03f85622cdf2a48113fb33564893a48113f0000000000001440b33564893a48113fe2089c334a48113f0000000000001840e2089c334a48113f10dcd3dd5948113f000000000000144010dcd3dd5948113f3eaf0b886948113f00000000000000003eaf0b886948113f6c8243327948113f00000000000008406c8243327948113f9a557bdc8848113f00000000000008409a557bdc8848113fc928b3869848113f0000000000000040c928b3869848113ff7fbea30a848113f000000000000f03ff7fbea30a848113f25cf22dbb748113f000000000000104025cf22dbb748113f53a25a85c748113f000000000000004053a25a85c748113f8175922fd748113f00000000000010408175922fd748113fb048cad9e648113f0000000000000000b048cad9e648113fde1b0284f648113f0000000000000000de1b0284f648113f0cef392e0649113f00000000000000000cef392e0649113f3ac271d81549113f00000000000000003ac271d81549113f6895a9822549113f00000000000000006895a9822549113f9768e12c3549113f00000000000000009768e12c3549113fc53b19d74449113f000000000000f03fc53b19d74449113ff30e51815449113f000000000000f03f
365ab205f4d5940016e2ca2b55963b312b48f1c40e936e34c0fe3ecca82f85a5	0	\\x8ffe40ca27392f400000000000000000783e63243570b63d48a9bb924a35344000000000000000009a346e13f68ea63df4e4c272a13534400000000000000000d4991f2e678fa63d8150a3e081ce34400000000000000000358ae48e2d4ba43d5b8f02c5993f3440000000000000000077526cd4e8b5a63d4f146bc3843434400000000000000000a7eb2d1e0f8fa63d829d853552dc344000000000000000001111f8ff115da43d
3741eeb2b788be223e9c2986ce911d02d31d9ebb31908e5307adf6c21f241ef8	0	\\x7801ed7d09731b3992ee5fa1195a0fd54db25917afb1fa8d445287455107e523b6bdfd82124b16b72552435276fb6df47f7f5f268e0250284a9e9d9df5ecbaa3c362211357220f209100fea37c9ddeddadcaddff288f1fefef27cb2ff473372877cb7b8fd38fe9baf479f229bd592ee6eb6ae953ba5ccd16f352d82d2d1fe7a5a055ae9677c372f797f2d1fee0e2e2f4a272b45f19bf39a9fca93759a5a5f5623db95bfde9c5d6e956d8c53fd1f6cf8dea87f2a07f7439e8774babdbc9325d9526d369e9f101c8a5fbc512996e2728b9d128fd4b69b12c01a3b4b829cd17a5c9dddde27ab246f55502ac6f813a595203672bc0d7a5c9d5e213654f4b37778bc5b2fea15cf5b76644ad19a1353bd49a93c9fafa16cd101d2a4de6d3d26cbd2a5da3032b2a236beffa16357d5e2c7fbb5a2c7ea326dd2de61fd365e9de2aa15e3a58a65f4a37b38f8fdc3b7460b59edddda1650bd0049da126a23614bebdfd5f5b7cf9df303e3186f268fef0884e55be60ac179fd1b979e92a2da5d3d93a9d6ed3202640ba14e4acccef29690f494118d61b803601dd27a2961410290d02f5087439f92d9da367a26b6254a8d0166017e92a5d7e4aa9407c8a3c947e98de4d4b5793ebdf4ae0ad7b35941f1ec33008c50052091d51c2e31d35fe6e86f1bd592cef1fef262b6e75d0007c5733866e1da5ff22f9f7c5567f2b2442f418bb2299c6ac69bbf4e1b1d198b64a9500bfb805183a6ab6a88584618041c440a7591d48cdea18aa3a0877d7e6c46ae96672bd5e2cc1ea0f0f77b3744a3d0b2036e0bde5c7d99c68439f596927aa3442d26d4a55137eb2846136678eba228923aee5d223647c872ad7e04eaa83f86e32ff525aa7cb7bae0f0824b595dee99bd125fe3a127b4c3272bc15813f21554bb02a8baef84d72b53bea574e8e4645f9b67f86703d5df63c4da72b48ff1494e53a4820ec44aa8c0b2aaeaa51ddd412944892b62d7880087334675a8024a190f33f33054967ada09552e894d5e40b64fd76767dcbe424197a9b2ea7b3eb35530fdf9ba8076ee86e0d3750af8032463e9b0882fa769a264c7ef4cc72a0191f9618b7b91a43d2952ae57965cce6d78bfb87bb548e11086aa6e0f3f30cba912ad0642682bde3d46a2943aeb2a216959312277612b4bf483fcdd2cf36f1bf30e959339121c9240f49bf94471556f3db3f8e2ac250bd00c54339ca944928ac1f4b4a6cb834523d279329f408b40ea7b491220ac0672fa04f6df1fe12320a69a13d6a4d2fa09f37b3dfd7d0edd552d8089bb520ac85f1651875a3b01b46ff5afe0368248ac2f869634a6928618ff4c398588c8bc3c7c52329803ea5bf99cf287940bf8532c6d73e7d715ff071401f994a3da4cf4cff01e1885294aec2f76bfad66ae698be36a88521c1333e3fa1cf4ba63d2c1f0d164a1c51e2802d07be4ee9ebe8fe61b15acdaeeea8876794d29bcc89cd6063fe9d2611acf14897919202ce1efdce888eafa0051a50ea9c4665805f2c5f4259ef9004b3185745028ff2be42623e3070045f90b81f2814a9ce0d24ade08176c8688a8ba4b938b212c15a54e06b2b51aae9132bf1bdc0dc2545733f5bcea8bbf45b145f92493d24056df49940a2cf9412456454f7f193bbbfa1670ae5899e31da9f8cba311b531df4c1543f7d30d55d1f4cf6fa9849a13436fe2aa2226f77eb64ab8d511436a4c89eb8192c43e202519aad1351ea260be2e6a74690e9c8a533b3496536947db226b82a07fadddd7abfd576bb83a930fea7a9b0c27c43986f042619cfa3f1e8cdc9dee0424e48b6ab23f5ebd58ee0e06d614055b261505599065573744079a298570dfc54ec6e7dfcbc1354d1c4b38bd3fe9bde255a7439787fa91bdca306f7d0e01f86838c443ad5a59d06bcaa05835ae78793ddf7f9a2365407aeec82359dea74aa5b9d0678aad3b00dd5ed5375fb6e753ad5ad4e033cd569d886ea0ea8ba03b73a9dea56a7019eea346c43758754dda15b9d4e75abd3004f751ab6a13a395b74c64ea7bad56980a73a0db3ab93b2a2187f4cfd1b53ffb41829901efced57b1142005d203f52a70209aa63fab9999caa320d560fbc74258c80b395b04696a05156089ba2a146d54c2ad9268eeb203e565c963aed75171af0162e9a904b51c4d3015a5f9681b1a4d28c86c4ac686d598bfe5552ad9bd91d2ebd49dddbd71452b2bcc7fc2ed573b95a01e863f058d5f03f4412008ed536b00da90494a0bc944533d5ed2885ea289448406a84dd59eaa6aff0eba34a836b8cc33a3ccbf43b1626922a725df55b4694db5247ac45cc36c86b70c901657cb00e95457ab6880a73a0ddb509d9274dbdee954b73a0df054a7611baad37ad5ea9d4e75abd3004f751ab6a13aad57adea74aa5b9d0678aad330bbba9cb2fae654b45201c73c833566a9ce04d998566d9eac16e4b3e6ac0538793dbb79ea5a508c1ab722b0359195ddb626b24ec6a7e7b34e86c269ade3501ac0df8a79a827f5d58e93b80f54651e1d1095622859a72dc6b8d9b698a894ab9baae1e9b053c7c18674ff8cd969869e09b3a815010b464e673604afa8085bfe58773aa85acdfa9aa281054dd1f0e2a66894a79ba255b0af291a58d0140d2f6e8a4679ba295a3dfb9aa281054dd1f0e2a66894a79ba255b7af291a58d0140d2f6e8a4679ba295aadfb9aa281054dd1f0e2a66814bb29d26c388ceb99e03b189af5b279be83a139424ff71d043d4e7ad65f80604efe8b509ebb0670f2a31b5ad789b500bb88e0a6d9b422700a19d3fcde5e0e39187dc2c8ad0f1ca4fffc324119d66c99e0285752e035b8b9c492218aec2583834c1ada5a3f3870d2d4c652c2e98d7f45a15a28a7fe4e9eff326ba6a61e6746fdffe02688958a43c2ef061592a66daead99be1b54e1217b9a2a5a91fa4c870616980e0d2f361d1ae5e9a66883e76b8a06163445c38b9ba2519e6e8a3678bea66860415334bcb8291ac56ecaff24832ad4e61fd842e15814bd9b76a9b6b1b17bd2bb9ddd4d970840a04092c90afb2d3dda821a5374096d7b3fe0ef7c5daa3ccea708d658ae56881fb9e1188fd55f1f01a33d7ede7ecb36d2d45623efc4a9f2ffb42aa5bf5fa72b4422880809de991ba7f3d56c3dfb345b7fa1f4d203ea78c43edeaf0f8bcfe992cae63dbb33fac207efd8bd9ddc3dd236186fd65d2eeed2e5647e4d09bc5b47bb80d4c2abc59a369f79cfee62f259ef63aaea79b34e6df5a944deb2d3fb7dbc5777fa79ce55f356dd45fad7c7d932bd07455036efd58d166baafb9c89b69eac1f898417fcb5785c72bbc6f47526e8b85c7c06fc9252f42ee01bc616e13cb4622e054079ab13b1034c711b5cd43b4aeddd4d66f725041289b101f27b4a3e153b8c145154e6ed5300685390f7c2b45353fadaaa725fa426fc8c3fc0efa9dc8b3f0462d94b2e44bd95683962fb9874bd6bff3caae00772fe483b165873be6bd7fa619697b729c1306886da0492a108c3a83b6c91e48ecf2f2e699b47eda1d46a9571d41db776500123897fd93f8cfd716a91d82e84f7815a248cf230aca2213b2116a9f84b8e80a0360c7f425b249aee3c357c54190a24b5972617f954f87b452e4c2e469513b8667937a67a1262ef533833aabab001cd59d5cce452e5cce66ea8cc75efb69477174da82541bdd90ca36612076194b4694e97d4033389a6776d35bf3d240fb774bc1f096fb772f4f26e29f6d579a798f644db014717a9d9923d78ec499084aaf423d069fb5763d8deaa5cfff7f7bb9b79fd68bc7f7a71f266b85be921236f250b4ff03b85a709d207423faabe6bf2408d010fc1410a2dd788774de2a0c8e2a0660d0570c4090d07effc4a0e52c5c8218fbbc3a48883e2ee38d9415b868424feb538481565705084864b0ea2303be6205026ca7310536f2890344f881819e62055b8e020ccd42507453e0e224f8de62095d3e0204cd0db013146bb1e486610bb0368402d8eea71d04cdacd66270cda3133505c8fac342b1306b0d6a8c771a3dd6877c2308ac256a349a5c7753b4d2d2b04ad0f33a751e5887e673b0c1c1dc78cf71302e348df207245ecc2f754908f3dee310920684d34aef46390d8663e952bc77cc868329fc2cb980f08fd58ee528ca91950fef813b2280c15fe716c44311cc742a528a0c110310a930c112b86406be33c43708f8602c9c710aa70c110b166086a484ea5c406439c2367f93e9dac102d43212017f4dd5b7e597c4ce7b36bc4a2adc8085daaf20db689b76b628d18d57989081d22d9069090192a7418aa074803da27e9b41bad4ed20c1a71988865a69de6f00688a49512fd367883a288046fdccfa8fd7d24244d564c1c829453ce89c51b498e3754ae1c6f20a3c91b0a2fe30d20f413c51b00136fd09f36b566a8f08f13933712c11b0a68f04682c2246f900e626581d62679dee01eb1a2a216cad13694852a5cf006e82d95053524c71b89c11b972aa731ea094c0a8b73526f5a728f06d422560f51bd6d417a804023b45a9d56d209da51230922a911ec3467d4d17d3deaf4db18758a68c56451c61b8bf8580a73e5598814fd2a453734aa17089eec63e25179d794631d10ff337d4897f6dd6c6acf010aa4da6bd210f4a31f780e812f918ff438e57dc7797df30b651ddec5dd774995ff15d18d6f54759890a0a6312156a3eadbb8fb16c38c948c9f6004c4ac073ca5153807ec3e2c66f3f56cfe11fcdee388dd304147f08bfb2f142a2626bd16b73e94adc7bc40f7faad4276d9bc0fac5105392523bf538859bb00ebb7149f030cfbbb8f3f31b1f9017e049842e34f8bbe5fe347f99e67fcc7f8c9ed3b6c1912b0dffae1b0f52bfa7d205383ea414b906aa8321c9b198e5b4cfa230524deb4da36aaecd3b48f347feb27fcfcb512fc942b3fa3c4895990b4fb2d7450ca9e280a53bdd64fe834caf1d4c7d34cbfeca9c285ecb5b4ec518f72b2877eeb71be54390dd96b6dd79aac579b8e5e45036a21cb5ee8ca1e208dba50b2613d51122614f5218068d24ea545e91da5bf8f901c243253504f42ce86c004bde7bf4b119839f943a2923f9afbe6e4af2d27818efcb9d940e38c83116b40f36ec9c13031ccc1341367f9e3bc3ef953f3fb7751f75dabcaff4af953d549f923c46a587d1b75df62a85177c64b98c67be44fc4adafc422ecdffe50cb5e1134a88e657c5ffbc2e2d172f17fe1dad7e3bdad7af6546b0e1e39d26981ec2493fffcfb5a99c3b4fe3e6b657b5f03b64c4e5a69ad9cd43b611bfaae1d34e3a8cd1b20493db1d2e4cc462e5abe62b5ccaa51459261abc7b081462aab350a3c6674dbd6f0a2f0fb92da72ca7c034bea911a2d358c38b6e6195c3acc4636ebd4453ff5a22395d1cf5df4732f3a5219fdc245bff0a22395d1f556976afb99171da98c7ea94a3726259bbd076d780fe2762b6ac5ad2696ffc20fd0b6d2a444093114de83a8d5e834da712b0e3a51a3c1539ea86ea7a9998c14c4aff41ec4c27565ae6a33bbff0ff71e447ce4ee9fd17b30521454fc33da325d1f462af3cfa98b7eea45472aa3936fc2529be75e74a4323ab92e2cf40b2f3a5219fdcc453ff3a22395d10b5c20317367ec4ec8c9394251b515db35221c2061d20c8346278ee20482c1a1b9989b5b690e7b7fa503c4a2427fcbf438a821412a77ab67aef13319f8877b49ac261f7b9b8c546ef23fa32b65a4c8ace83ff27611a9dcc55317fdd48b8e54463f77d1cfbde84865f40b17fdc28b8e54463f73d1cfbce84865f4ef5ea37f0eaf912571bd2dd3c7a29814a93ca4dab54476dff51891af68747a994b5785f451087c07585a1b299e0912e11156b6f8f7bbafb845da7ff59f6851836a737b03c78ff67f714dcf77805904ddf71214a95c28b9c92cf4032f3a52199ddc6916faa1171da98cfedde926a8f5d54eb7914be79197ce48653a9fbae8a75e74a432fab98b7eee45472aa35fb8e8175e74a432fa998b7ee645472aa317f9179b75de9069d69bd2eba7d6c77f7f1723ead0bb3ff825d601df9d8c5823eee69c8ce3352e3d81c77fe50daf0194e34338a8063727e0029429454470c8ccf81a57b6e0830365cc83e548e3f09877b7292370108c4090775470248c4859a61f71ad0bb27040ccc564fe1b7e732c8c8a5de1201879789c7d7ff2183587bbf0cd17e434a59670c80b4171eb8a48e1b81781235bcb612f0247a670f08b2c9f435f64f9ec8ca630171c7f7f5cd32d15081c422d7bd2d3ab8f52401dd06936c7c1764687da68810b8f35625be8fa081827e76c02bbe5e581372bf485c24f7e29d34ed349d81dc9ab0d38ad77787a3a1e54f6c21f29d2c5ba1cc73acf07205dcc20ef006110f65cc53d26f7331cd99f7fe444eb4a08b781288476136a7a438cb3880d86ed973073e8fb5ef8f34e538476902d8eba7b4d64431a625e68738d3cebf8a75afa507ec9363887f5f243996f18c09d01d88897a13222f887ce949d86dd33410119d033ea0fde578ec32e4267822a224bc8fda16f04e887f0ec739d47022fe80e0381c788fa5e00349d8c3ce313a1cfc3ee05d64c68f1800266dc91328a3c0fba176691e20e8193ddcbde61252ba9ca05cafd2c71a3007a4e9ddf48b02a356a2fdc89799f83c98928774c74c4862311045b700d386f1bbfd26e19fee2bf1f8d181871510155c481732f70df1175884701ff18a94c10756e5ff0b382e23c0da8e8108108ada2a104ba13435d984b053e9942736cc4258d309e72136bbbcafb61aa21389584a3ea4d9a5361c4388fddaaaad6612fb6f6b6da3bc1769537b3e5f8eab5a72ad088ba57499bc2ed158e27ce5e81fc01f60a3ab40fe072548e988ba2cbd889e6e9e271f80ace9a8efc0f1b4701e6b634bd156b1f7506d724dfd0221f62b2c4febb249f3330361539ebdf4645a75c83980e64134d1d540f691d0c3f851da4624283388ad0c3cd84d6a78e4de6acd1b0f0651124c0eaee068c9e9249688fe3b0ca68203faf367c8cdaa852d01dca38610d500bd25a039b841866122c7d38d91c587fd5e88f5135d4a055b56f7475d5235fd5e72afeef34dc118187562f9943754ac6d76885888530927e80f8d5c0bcd59ad0cb17aae8b35cd1d40bbbe8dc80ea1af210b7222b8c9062efa4f98cba23e16416bb1fca7c46df8cf98c2cf31977f71228de27cca785e5379f8202643ea3ee99a0808c6614661151ac11994501d2d7cef4a302f389683fe2d203e5aa57e693f0d9e845dd0b3a5409f349db14b67691b3006191b5f994451ecac1d2e6934baa9ed31f653e55ad64d536124c98cf48994f2254ce7c52a98ef934e2365fabba14576fde7751078a5df349253a4460f3294b2f309f05b94eac5cd2141a4199309f2a5833673e23d37ce687e6ebcd27f60b85fd520482e2e5999e110b9dd316e3ad988ea935b77db77600d42790fffe0a4087808afb2b4cf3c99b33c27c469bcda7877c438b7c0849dd6c3e4d2a72567b6c9f4b45478fc1ae29623a904d3475503da47530fa44fc1c851da4212179090de268f3b999d07a13f2d8a0aedf8681610d1b761cd9368cf33b24d636ec8435806b3e95d89a03ebaf1afd31aa861ab4cda7474674d5235fd57a2ff534da1151d79afda997b68d338526673e23d7aae97dd7b35cd1d40bbbe8dc80024318e83cc4ad28170cbdc7db5894fd24ee8ec45e95088b562634fe6f37a1a45029681ba69e0c5ddc3d13ed1c882d3861e810471f93a113a07db53bd78f0b0c1dd65a6ce814a2327484cf862eee5e20109a0c1ded49da4cea3774b2c843d1d46c9dc82555cfe98f3274aad67efc2a944cda8f1d6315f3fa965bf95ae12bb6dabc514a31e5e4f0758d1595e874848d9585ee30d1c95641ae132b97345646c0388c950a24cf19abd8345679f216a9595a336b9953a480d653ca552541c7b1a532ad08ef810a2b126fb6229e7e0dad7e21907eb31531bbc7596da23fab7bce3018bd74209ecea2815a936feeacde52e7330732a4d4af4e319a863a3d8e6d75caf99d6e6a757a12d3e4d7d5e492ce1593b8feaad11fa36ac8b9adc93d0ca4ab1ef9aad69101a7f18e382ea1b98a7a69ab5b93a9729a1c32eb2c8454afce7245532feca23d2359a4c97315f17dcee6d105bacd592e8692ee483814c4f6bcd2e4c9b7a1c9453b499327dd33d1ce81d823169a3ca11351d0e402b4afb68ffb498126c79903d6e40a516972c2674d9e742fb03a204d4ea10c3693fa35b92cf2503435d3e45c52f59cfe284dae6aed2799264f1c4d4e4b3de9ef7cadf0155b6ddec9a713203e4d4e253a1d614d6ea13bec75b25590ebc4ca2535b971bc039a5c1dfbc869f2c4d4e479f23e4bd529525050496ecd218e6e989a9c0f76084d9e6cd6e49e7e0dad7ee1d4c9664d6e768fb3da447f56f79c61307ae94086e83fb9d28dcea2815a936feeac8ef9e013429b3539c82cddcce4d24a6c75caf99d6e6a757a92f834b9a473c5246e8126b7aa869cdb9adcc340baea91af6a1dba729aec88c34d99264755b6ba557c4674ce6972c8aca3c955afce724563549ca23d2359a4c97315f1ddfbc6999c3d3ee3c353f26677240eaa8ad3494a9137bf0d452eda498abcd93d13ed1c88f349429137bbc326297201da574797facd02458ec53f2b7285a81439e1b3226f762f70f28b1479f3998a5c1679289a9a29722ea97a4e7f942257b5f69b99226f3a8a9cb6bc942257f88aab366ff61f4b74774ade2a50e416bac35d275b05b94eac5c529113a9a43a802207fdf8fc5e4e91b74c459e27efb3349d2205c7e2b8ce2384e3d8ba0d6d51baedb8b959917bfa35b4fa3574fae550ec3d8219b2dd25ceea68b882dd256bc5e1146af4d2810c1125e174160d549d1d6eeeeca9ec2cc62a1b39bf3605054d458e29366d616068c5de846714b5363d69fa14b9aada24aebf6af4c7a81a726e55eda3b0ae7ae4abfa5c557ddadce9f33660a6c851559122474f493334f47627489f53e4aae8b35cd1d40bbb68cf48162972a7a23fc4ab002b6f8885b8af836ec9a0a761106081673b649404475d5871131c7721431538ec42862a70b8853a1255c5d32a7883405e54c2c1171988231f2488a330f627b33b71e2930330b24f4f3882210a0371d37d8f77778c74dcd6439a5a6cde2ba9c7ae30258add7b878e12a6b7ef551e6c1f82c9dd3d6bda54644ba076959cd2ec5c792067b6affcc7ce28952836e89d1c12e6d95a32ba8c6bb4a800b1bd64a4e38415a5d38d16e6eb2e9c2876629cda4e4406bd159391823c927952889d1bbd21e3940607b2912b0f14a4b01af75e34e088139d1c1256e02634ba3dd88a991cbcdc35d20f44ba70d7a9aec18744c8c25fe7d42861da61a7f2c0ad6174cc48159ca196d94e6976ae3c50908333ab22df8bc61d71a29343c20ad6da46b7075b099383e78c46fa8148a76b054cee6064b1e8756ac4228d0ad2ab5ed54acc59bde4108be4033557754ab373e581821c56e3de8b061c71a29343c2fc1356a3d783ad26538315af917e20d2c59979d533cc66983918d9a950c2f4d451e58196f7524304271e2885ef9466e7ca03053538b3aa0813076adc91af710cfb03775ef0c3365aed8bacde37d51056c6fa160fc2e065b56a892e652f05e25134b2067f46441ba2edf06a16bd2ec64fd0d0154ad923345400c4b6dc5fe01923dc21757d8707c7fe0fa52a79c862d0e49cef43f9f4ede0a2b4f7a67f30b88476c1ac30c371a2c210875dc235476f072317d1b94dfe68d43b3d391b0e2e072ea2ba671ed35af1b374c5e149c093d562878f09cd42a528415691ed1991a15aba9de0252df562182ecac20df46ce9ead4551e8b953c418d6f44ae962f917fbd4c293c9003fad4096a04f119afe7286bd9a364652d55629f12333badec2fa50aeb7caf9ef2dae73415f6481fe0710e4d3cccb0276bfd961e5d95c5ef9ca91baff6f0c69015908df81ac5cf35504a711f85ddb020b9f8860134f195ddecbbf830bfbef291cce50f18df105469f7f7dd74dcb74aed3970d371bd228b899bbe27d20f91dea827ad260e2c75daed388cc24e128328fc5e1b3b3141a23d11b60a06cdfaaf8d9bd94dda4e65b2e43218d6d0cc40bbac94a19fcb0063ec278cc83010192ccab065dfcf0170009b499303f4a4b9cd01f604e09000b8e0a411e2f070d2c071e176d48e3b441d3a022fee2cdaa3df0ecb68fb687695f609046ddc0c86693433d0f681a08d9b0196d94f1bb9fb269a64d186cdfc7e0eb02f4cec410ed093b63707d813804302e0028a663bec64ffe0661cf1b89eb8b347beac67f18d36966657f5a135f1149f91c1b0936606721409daa889a8e24c98693f6da43f5bd460d146d8f51c605fd8db831ca0270d710eb02700870468d4a33088c1382df52fd1864c84e950a2048779b4fd34fb4b2b5ac13c6e06c3749a19902c09e46680e5f61348641888265904e239c37e0eb02f260d0739404f008e72803d01382400d44edce8b4a366a3992438488c47c87603184b61316e6132e46a8c9e4da4a0f7dd00339fb2b41f03fed0972deef36716f04e98e802abfe3d86a968f6d7819c83087f8f081a1e9fec0e8715a3cf47143c7eb40527195e855121fa2f902293e12fd1fea65d556205652bd292f5655f9b917b9772efa250e0094bbbf7dcacaf29eb6b33ebe0b9596131ba5b98f765b5ee3f37abbcc4dbc87af0dcacf25a5f23ebd173b3c2347511486c647d8dc76e594c9e3766085a34a85e3066ea540dca7ee698c9db8bf6546330dc1bb31a6326b30e9e9bd518339975ffb9598d3193590f9e9bd5183399f5e8b9598d3193595fd36b8ed906d95372864899a7c74c9608c2b79f3966b8dc88d4e69e6acc53598d31935907cfcd6a8c99ccbaffdcacc698c9ac07cfcd6a8c99cc7af4dcacc698c9acbbfcc4660f8f407fa4c758b1b448b3a93266e38b523a59e211dda54ec5d394ebc9473c32c98ff586f424304f1aebf3c97d8a57a6a18271d920def50d3a785958de31ba1b62ee202ff7c324cac2a59b202d7c7935e46e089b9a5d0868e7c16cc3ce43d30facfff651586dbaf83cd74b409dd22d8909c3c6d5e0eefde2718ee3477499311c84f3fb7a69df785a1ad7eaf2d2e8cfa5ebc51daeeb5de1a25d7ee2399d5cdff26bbfb8b6983d8abc3a6243fc81cddb15afbc706132d6529f6f710971970ee7580bc06f7e91c8eb5a1a60dc590c1163d7835a46f19a6ab958ac6babc7fb9ab8ea99ae550e992ac298f333d186cc83938902460ac4c210f30fe53f4b2269ffb3810be9dbaeee1fbd1fe04ac046e3071b82adae601b51daff02ab6c4328958616d43700a858ccb668019bdd4c8d3908ad4f9df99a6ea339fd52eb433a60add7b3c84f4b592bff13ebc501e5d7b39c819bfb89d5e398a73a46c7e4aa6fccc6cf93cee57bd20b568f63cfca89979b62a2abe59d2c7ff90976709b84c5598e1df48a10e3f8143bc0a014b00345ddfbd9212a6207b5aaa5e9a9cd0f34b7b406144b60c5b43643a8852e95a13c1cc411b9129e582a0f78929cf1442eff132be7b16756ce0be43115fc0b4d9bc589543acd2501dc491f20cf6032873b9cb228f188b35839f748a567be575c0ea30e34ca6373fa1219b5b653b195323408a24b6fc75fb520bedb2f0d245e2985ac6f8d4663499be328bd8e7e06472148ac80a328bcd5cf51711147495f005b4c9ba3c8383a1ca55b697394740f70192647e54a78c2c130e012328ecae57fc2df30a66983c338ec6f1853c17e0077d2181ce956180b9ef001dce194397a21adf584bfa117b202539c805b54721c259d030a45c5783dc151620b2174bb0947408ea3b4f7e1191c856095028ea2303b3f4725451c25fc1bbd9074adc3512c8c865305ee16bf8e924e152ec3e228b78427dc32032ec1e02837ff135e9a310daac3383c06632ad80fc86b1c99236fd424c01d4ee9be617f86e9a5918b5ec533b8f621c7567221a85054c4c9136cc53b18727966b03cdc2739b6321d0b4f993e6c9d17b01505fdf8d9aa59c4562244e8888d8ec5564739c30327959fad8467e9359761b0d5eb5c094f38b38e6dd3779ccbff846febd263fad8b775e9317d1290674409c833a204e4191100ac468ce73f567a4172d4c71c608fd643d2b1c54107062a4f11001eceeef9f6030e3b3088c8a107f46c091039d6a0b7b87fc01a8d26d91c60a01c5fe27e8747baea81af77182eb0438560873b59b078eb64f119b72d603f08587cd7033658a6ab2e2e06c06227c53ae7fe9e2f8be0bb1f6cd87af6f156de2acff74048e8e406fe3b5d09df076141703ffdcd845f27e19b21246c75bd78e02d23d7bdabe704bc21afe44d5d2cc78f86f0b4532e1b457c04549f5e33f4b14e18f24aa31faab81f8e251a5d5686a7074103a7fbe5ab240d3c4b82e7446b88fa2c00beda810ae780cdfee93bba1720cb598d6a45b98ab2d045294579aa3c374d699558d096eded97a3f0e55988154d1db6077d46070595288d77eeb082e7e1260410427888158911d46728217992df0d66a672edf831dad70021b9263a05a4c684d2450dfa19183b23ed6fe88c08155219299d5b463129e5f93d31b66ca3f0ffa9ae398162b9a6caa04c0a43323a86c94c770bff6c17846a7e49576cbad55fc8c8d75fda315f74598c9c8b3be60bcc54c928d84de7de8aa818f44dd141cd7605698d5446a77819ec54f37510e52311bd445bb4ec91a8723053ba5cc243317dc406ec42385fd8bbb2ba9ddcdd956883999e54c29e36084cf71b94e1e0c04fdac6e6f9a7b30d6f4b5e1ec8ade237572c0154a565028895d990d77638ea2c6f5f700430cac4282f8016d0154003680ba00100579a326b401c013420c8e213400b8304307a791619022897827b9496174079fcbaaf48f49502e80c812b871eb01447559f104707cf954a0f5808274a91c229cbcb8493ba6d73788ee5ab7ee104cf77715dcab7279c8a660e396c19cd0385a82273d086a812c94c51a560c0af17552a458a2a2fd80d95b1f936493a519ab95021eafa959d4c38b1c81df23219c733fdc2196f124e0be80aa701b485d30038c269401ce1342005c269619070c62fcf624338e5aa7a8fd2f2c2296d505f91d8239c1c7e6a1a3c4c06f0d2b5d0d4fc6e00deb7a4adeded9fc9303e0b5312170ef9bcc8784c6f52f554a78daa658dbda85223a84eba063a9787f6dd75f196cdf6a20a4d416c27ccb8ac27d31434067f9ba6c00a92cc78623a74b19a27ed917c73a65dd13733e27a018eb986912af405118ca2d0b09303ad415f1445e531e7b4f1e135e79447ea085ec0583a42afd28cbad55d867456d15cfbea6b843315012e1fb2df03e7fefc2a22d9a4222ca0ab220ca0ad220c80a3220c88a3220c48818ab0304845242fcf124345286f11a5e555843c8bd85714f6a888e748f1119f4910b33c73024de9523e550dae7cd261069911c2a88e95eb192496d33f29e6a21b4ae9c51c9a0d0750532a9dae2205751ab22a0a6f95effaa8d0d54c5a891c7fabb436495a9bdf9c642aca2a7228cf8da0aa912a2413e83ce9262a99969c62128525ff44ef8bf2d3a7f22d27bf805201b81a90b7c2d89300097554b97de9681ec82da2236996bcaac23279853b68c80e251ceff2cb6b7393bc5a40575e0da02daf06c0915703e2c8ab012990570b83e4b5f9f2ac69c8abf492ed515a5e5e65d08d087206bdbf525e9d1170c5d60396d2ab86a460be5d20c44e7924cb4e922bd20ed8956ce214c1712a0c3b936ccf81a49ca817cdd821d9a36f50b215d51daad8029e070a3947669eb113cd4c39cf66eccf94732a40c9393ba2ffe70400b0fb7c950500d06670194f32af53c48dac4a4bc44e4cc90f3193eebf55894231ea25e5bc449cfcfcfaee710af704233d22db723dc10b7888b19f5c23de1eaf45632f92c32f8052ba439837792c114830997fe1535af512c7fc218ce223ea7b40bcc55a3de98cea663737e9b2cacf4ddf18711beb5b783ea9142a54b92d45551cb981a0967fa72d488ef6c7f5b3e9dd4dbdb4cba10ba8740e67289f0f98cdb964385316d70873c17180cf780d3b2dad16f75c3a5d5c6bb486824884c3259dd64b63e1f62ca12eb8636ea8359f279fd29be562be4653289464895e81dfc8878390f5f962793fb92392cda644e03a05b89c2de1ab9df303d6ea85b2a3754a5e1c7629abb7aef968437fb29e70203fe55fe3c96cc222b7cf557372350d3a011eb6b88a6af14d1cd53a4932ad4d6e3ad3384aa2295e77042e1f6f18fcfeb058ae4b6611b41c0d26c8165c356a378d068a085a696d320de35ab33199de34a3a83d8d632a82a6a5aa1d543d7da3cbff2f9dd7a75784406611270f08463f978ff3bf20040d0092a3f1e16e0d4f6c10903edbc9e4669224617b72d58ad39ba8d369779a497a339d86d39be955336db5daadeb80c24bd3f8ba396936d2a033bd0a1b015e290d22ae0fbefa728fbc6624d854302570aded0ff3a0d9be0adb9dc9a483522608514d5b51d86c345ae8e97510e1dddc9ba4836e873793a01536afa79dab4e339c4caf9b49b315c5d4503ef2b0fb088e238f3add5c4c0bf035de64252024a87c3903b754de5cf628828a8e1f94b343259761d48dc26e18fd2b61b37c9de00df4c947ce4d11d86578fbef4946d6b7e09165fa904ec075e29a64865f89482378f467375f4a193d2944b93c5edcac3f832fa9664eb8bd9e3d7c2935eaad7a502dcd1feff111d6e37a13afb63fa4f3872fbfdf95a23a5e0eace2f170b8455735593cde7ec5a390a5872fe8e89c50823a962f2b2e2da8075cdceaaf7793bbebdbf49eca446283fb44dc23988ac58d5b426906956897a72c2a62307d6a59f94bc8c5103ff4203ae269750eab2dc722d808d332d21b6b3eaa32bfc7aa2a3bd6535971dc1a45399adcc5df3751b3195c5fc7d79dab689ab46fda510bec7013a5e955e3661227617add89ae3b04b8ee4c279d66a3359d84e0999b493b8e22e6770ac54340853c39c4ad3758a06a9c1f32861a727d38a3e3465ff42ed1db74b912b774b35c0b09e19d228b7df878aae636de29caf8455e090e36b9e6003f7a5497378c2e176b28967b7586c6b81b5ca4297d4b71d8c8c3fb489713dc580e9e242ecac6828ed3904a09f06a29edbc14b1729f60d908b39fffd9a3457b01be232be43ff71e482076cada48fc425e6a9ac6d391d1c236da5c48874285efcc0a3db4c20e3fccb5e7db4262afbb190349090a194b781b99d6f416b2886da063a6de6e737a7604837f457f808966f387c7f58a78482e63c8d12cfb90192d228788b7616a700feaf02908ad2020f4129acc080bce9b83320fdd372821cbf4af8fb3657a2f4550e43ccfe072a6a0aba39bf564d6158227790b50964aaf974910b629583d89e2c81b270044c2bab717368ad313ba7fcd2840eded6444a087af0c04b7bb36d4df651b27d76d07ec76dd063bdd27d527788cd8c6db7d1bc5edbe0df574df4670bb6f43fdddb77172dd77c06ef76db0dd7d7a1259af755d1ee5484b75b4c64b1a7acbd8c89ece57b3f5ec939c0809fea2e75b329487c56793d7e9b1960cc8f37f836f2ca04b370be8279b8592a39a0d758966412d9af1bce6050b3e6d0eaeea34cfa90b21f7b08f4067459043b7594960b262c861dabd1798ac2872983e52087c561c397c872e029515491ed526924065c59243f5518cc4d0452cd239a26cda4cf167f1518e1591b7829c508ae25931793378c95dd8980d242fcce3277b31ba97f485e83ef2931ac875b640e749f21766f192bf10bb88fc8519bce42fc4de40fec23c7ef217a37bc95f88ee213f2b5a83fc5aadfa48c98ad7875ca85f5811fb72ac3c3a598c2e2b665f165b470b6456d43e645b674bb922e5e943f68e6b11f286612dcae21fd5426cefa01661cb31edd1ca96cf64ac5ed08d27663fc5a20806cc44e259ae418c9bbb052f5c4d1c9a889a052dd355bafc4493b4f123d6a2cb2f2f78e9aecbd7a9b4465305ea44ea812ae18f3ffe3f5d955157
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
9949f89a40b5bda2b2e921a4eb8ac3cdf23d6c0048ed9ff6008fc397287e1339	0	\\x7801ed7d09731b4792ee5f6933b85ed20bc27da1bb015bf316bc295e120fc98776771a4053c20e09700050b276c3ff7dbf2fabaabbba5120298ddf9b8917eb7088e8baabf2a8acccacacff5e1b16b7b7f3b5de7faf5d3edcdde5b3cffcd90fd67a6bdb0fa3f7c5c29b2f8a7cf4b9e57d2c66f3f174e2053d6ff6803fc15a6bad1faef57e5d3bdadfbbb838bfd838dadfb8bc3eddf8653a29e6dfac5faf873dfc136dfec96fbd5bdbdb3dbadadbed79f30ff9ac987bf968e43ddc7b8ba977379d15dee2438e167ddffb276f3af350c29bde7893a997dfde4e87f902ddb698b1f880a2f98ca31acf91bff0f2c1f423ab17decded743a6bbf5b6bd54771c5515c61142f388a0b19382bef9c9f5d5df4778f76302a6ff0d91b2fe6dec7fc763c92dedade9f077af61fa69f38df7f0d823f7bf3fcf35c06cc7ecc9cdade1fd8eae6e6ffa576d7fe0dd08a01d5b71f7259bdffe4fc46846107a9a7c562361ee26b9b5ff3453e18df8e179f91b0c3848bd34b6f0818bd2fbcf1c41b4e278b593e5f788362f1a92826dee2d3d49b0ee6c5eca3acde9cad26a82698c046f111a229a6c55b69cb4bb702df7bf7e04783c1f7bb2c9d22677b3c198d27efbdff02fe781b267793f599cd3af8bdc3dffd39118460076858bf8bc4a3c9fd03a0b8f119080da00d815283c22b46e34531622b7dd4efad5d29fcd928e7281d30eb5735de6fd6b7d7232ed78e943f57fdc8a06ac36e7b7b68da2bf2e10719f23f634c580a8c49a60d4c2f8a85744b62da277a7a1b66e954a7c848da9dae1f76e2b89ba549dc09a362cbefb06fa9349bde498b7739c0f3db0f44f90f5c2220f022ff0b567e7aa386a7a8427a0349ae5d14044681efed00df7edb6793cc392c6e47de201ffec5bb318d5b758920a8fb70cb75bc1d83b46ea6b3bb87db7cae1690b8d02f69d26b2e22b27fd56ce39bf5ddf550ad222b69aa0550fd51ea6d04007e1806a1075ec0816eb688575cbbe57596491173f6e68b311602b8d1801d32ab6e8f4cb7acb29f0f17d319d8cdfdfdedb8183dd50b51eb14f831264e6d07f8acda3d36edb25039fec28ce9fb1aafd293f984be1732259944869a6f25097c169d1087f3c9676f51cceea443142037ddd839bf3ebbc25f41a46fd6f7c9c3f6d723b00670bbd9bb35c552d56ff2bbfed9eec6e9d159b3fce69fc0f456b735298ad11c5c182caf9036c97bea896c5c1a586eda6fb97a440b686a7353419e13be0250352f1dde4ee7e0fdd3c92df82df11668acf9f8a4780fd6f1b1687b470bf017ee355e817f3f57ab47127f53cc46e321a96a3bc0b76bb10eb858078f2c566341acf2f5b9ab45aea795eb5101c7ae8f0de97e86c14f0c88b8459994c7eb8e27c3e9ddfd6da1418175b453f0f9694cd297c5d5abcb05792ba9c46b53bd25fba2ea947b26d7f20721ad8be2e3b8f8a4f892daca3e7d2087ef87c217a7b7c52c9f0c0b72ef6d26d556570903dfac9f72794fd73b4ba8e25cae776bb9cda9317a410ce9f06c6a988bf71e900747fb50dcfde0e5de0483045bf74653194b3f24df521c9fc941e06d705d6705a7fc60987b18a1d4a5b5716d332568773b69a7130619a48b380dd318fc35053394e2e7581b599a4f1f307b6f94cffee2f157dbe3ba4acea2b82de6c3e97de171db045b34142f9b5c488679357eff61816448337a09bd8dfb3be1f0cccfd2769c24519c266137eb066997bd0ba3c5a6fa29ff5880114f163f781ff25bf05bec2860b9dedd7836c39ff9c3ec261f928ff743b2d153ec66d8d61c1d2137f0a3768a39fae82888123fcbd813ab71fbfe829ec8394fa6a455e79c901d447ed00ea3b89ba6691c477e2a5db1de1776251cb7c094ccc628c88754d917a328c9c2a81311807a5f0c596315dc5a1056c146865ec1d50373990c6f1f464aca09c98c801f134079e48d400b22ab9007d7fa46b1a01da451e84751374a131fdb1437659921db782e6a903c778ca404e4e940ba95d92143cf2e4c9220eb64dd2431b363a5bddfb06b797f7dc8278bf1adc03e2281da6d75755bcc605b411687dd6e0214cf7c62382508a9e4688b8245adadae1a57a4a591c8cf00d234f33b59129ab658c9d11629b3de56dbb4862c8e2cea76d32cf1a338eaf8a9698dd51cad91829bad99e690c7e6e2b403b08451126569669a633d47734230f908320c241d92504404558c0c9f3bf2a94e37ff2a879948b051442dc9e7e7fd78be9842fa97fa1a85806192cfcfc9743c2f743681b72d3273c49f37e3df160fb3a2e5857e986c05e156185f85512f0a7b61f80bdb8b09d6b7f96c02918e0dca37f74bc07e341344be9b8e8a5be184c2d6c19c46644494944a26403c9714919d205f9792758fec4431d79ca4a1847aa27cd2263020890f1e20c20ac261cbb8cfb90b438a557592764c044029508d37c728c92467f9a7b9371adfdc8077e2e0d44589aceded4e6580b3027bbb1283e758f8f17b2cc0fc87f234a54f58c59fbdbb22077303d727c37b986142b3f6daef2d7d643047500a408da30031d129c3ef3067a570ba2b186ca4b5ba04b9c7bc52eedbe7d72362da01f32b41e4909f7d0512751839628abd13bd64821c0000e5637e9c3658de89aed2604e287eca1c9b28341b396ba66b9670be94ae28e8d572ba26d5d7ae1c55e98259afc6bf155010b4d62ef975355de4b794da285720f18a893c080997bde6d7d1ddfd743e1f0f8477bd61ca4e3ee18e8dd35875ea240f00aea2896dfc247b4fb85d51ecf8e7edcfea44551e22769be990ba2849ec35d30f55fa6533fdad4a3f427ad80e83244b3a49d64da36e8c3397e0f8da4be475da491084e0a561c70fa3b4ab4f63c76516d875927682d4cf34333b4156d04e8330a484d1099208f97abf38adaaa1b12ced249003d019b8f399ce8a628c25ebc459a4db3bd7199d109b78370bb80d75f4f6f04ae761ece82d0b83284a35877eadb35274e1075d544cb28eeaea0259611093ff61c9f5297a1bbf994f51083f1b6b9e706d779be907eb92bed74c3f54e997cdf4b72afd10e96b039ced894347f8c072256937837cd20d13b0f440cb642f9197b6b1905d8c1f4b02ae991900e8ac6e80b5cf229c97014035bd1364456dbfd30932ec0ea801c0129bb05f9f96b5627695743b586a55eb4c6545910f34001ef8a8a657f95c6725610aa9314e7caeb6aaf54a67654900b18780ae00a0b2620cc44fa33821f6e8062f90158518cf3e205113aa2d4407e2f6d60f45ae2665990384fa6d9ff11c756ae73c47be4b567fecace76882d23dcf7bae2c342fc71222cd819e624d216855021df6d6dfae779a2758680ff13fb58756e14b16be548579c43dba3cbb3edddebb3087d1edf570b3559e7af9f5e30b1f1ab4da8995c9d631d86ade5af2fa298f833bdb30aa891fed8f3fbd085a18e5ab8bf3ddeb9d2b8ce86aefa72b7bcc3b1cf30ec6fcddc95e6db9ca0cc75296793f6e057b5bddef4efb3f39db7cbc6b285c7ad0ba2c775d6638ba2ef3dc5d97d98f77fd925dbf74745d6638ba2ef3dc5d97d98f770dbd4c6ffdd8d17599e1e8bacc73775d6697da130b6d4c66cb67c33564d0e869157ec5d1bde2e84ae4b572cbd5ddfc31644b1be694dd971cfc4b4271936a004c84baa6a1600011d528a5de99210d2b151b29c863f3e979448fce03b982791bc1966ba2d0c75029d3816648cda7d2578826dd566e2c732b32962bc33b39bdfef6e5468deeb73682ef03ffdf934d7000f533c8365baa98a1e32d9fec4196d99aff0501748191e92c0381374c7fb39cde175ac5bfacb1d9f25b81a834aecdf0fe382e1600c138f33756d37f5cebffcb23ebecb922c5e59daecc73738b32bb4e44cd9da1e467cd9da1cc7030aa32cfdd7599fd78d786652d6d4a6586a3eb32cfdd7599fd0fc2230db9ec43da5a2d642514b2ba60315f2064a93aab85acb2cd2529c2cdb915e9593c0802b40ccb018432ab2664e929ae16b2d0dedbf52edb3333a50809eee16220287ca90ad7b60e6d7c8031ac2664456e214b0cac46b5ee98db3257ff9b842c8c7907636e92d20e5792198ea52cf3dcf85c663f4e4abbec61d7d17599e1e8bacc73775d663fdef54b76fdd2d17599e1e8bacc73775d663fdef531bb3e76745d6638ba2ef3dc5d97d96e06a23a7ca69085c2af383a97ec51aeeeff1b212b710a59c9f384acf4d1792057306fa5908502075886af17b20cef740859d1e6d6468742562a4296fc0cbacf15b200a00b8cec6f14b2ccf0fe382e66768d3756d37f5ceb0d21eb7f79a4619e0e6e5192a99b5b94d98f33aa929f35778632c3d17599e7eebacc7ebceb929f35bb2e331c5d9779eeaecbec7f101e69c8853e43bfd24d68f1305ffbb7dfa1c3156fa9d275ecca783450f9fb617c3b9ac157853e5f399580a2a9bfa423184d11f7f83b59781b0f93112c0ab3f91cae5e37626a9dc30e322b684815edbd5bb74fe347cd2f07c545a16ffa855f4ef11bccdaf068294d206c53f4fc17f9a7d2a2dbc8173dffe9f53ecd19394cf3e3054c89a8d750f8b73c1e5e3d9869c5d3c4eac33532b10dec39cc10aec2623750760957b658125c860ada813050312aa87cb10cd55caac4ae70047b7665464215b12a6ce7f331c124a68472acda88267684f34f1351fe8be9e0a2f8ebc37856dc0188a8242683b3e982031083c1c514e6224adb554fc812b3c12b05f9d9f41352c47470029f8f5b7c88d5a0b42abca50d41f045b7446bdc4f6522d70636733193ff2ce686db7c7c47b029d442e15f98ac9c819ae0ec8bafe3b9b266f4b7a5fef4633e839d7d5800771460b51b199aea37ed4c30d3df8f2740326304e90bb6be62da5dfe19d66531a3c3d3f161f8810d0876d6cd74959f230b0866d670ba677917b184e066bd0918ebc53b8ad982a28d06ec7cc1c27a75e591c4ca82758dca55ae205dbd2a81cb8a826f8d8a264fa19b32537eaa794509ca71f909467a4369eced2b5b90f66e52aa1ceb5c814337049225ad4fc70824b5a2894b7681a0e6db2a1c6533320e4ff87b1af54e63e7b9850a6f6e06287415f5aee216b47751ef32567e4f7d6551593d728a52593ba2a906368e4e14fb69524956ae9c0083752c418a86e27690c18ce1075198a47e94550db972d8901eb8715681abee6b2abb5eaf67ada87565256bdfd9aca6e9ea2bbb1066a7e424ae8155e7a9a6a8fe33bb08ed337254c78a41325c72165a5e7beac3949d09dd9ad3e6291de396cede4803907499cbe78c51eb6a33d424dad2a6c1fefa3b70d651c32c558f35ec8a895ded384dc3b00367231a012d70ba725680334343613b8d605e0a692e0c3b595481d395c3866a484c87ecb5056db4a0486535c54a95c722fb4c5ffdfe0e070aa325fd8e5a65eda7a5acaba85fd30becc2e8f273e74f671bf8819aff428b058c2e3f77b676c3aa2e8dba6bd8cc310c1a5d6b1a99a3a877b48ab0ea702c7de636a40e05a8cbd7175734141913ccd696a2c11718966a5815a5eec58090a65d19c151f8a2892a28b6dc2727ac84f7a3b08579be086110c25fc1deada3f07b4cd5b52e671b47aa9041213d088548c65b9e9473b6f112e62a31f7b45e72540ae55a25a8f6422caaa19452075c1dcc301ac781ace4131807d863c3d25a21932b07c85429b4c5583c9a8d6fb8a993a1f96dd88a4bda578b8355d8c1a1864bf49dc0055f150afc64c8fb3f7ebbbd99b48f2ef7cf2f4eaf4ffa1bbba2516259a5e1fed9142c27cf12bb91cebe4236bcc70ff027a023f32fa6f8418475039107ad8368530d4069e369720eda71278569378603177c00136365eed3f4adc8595911c08d83d26c8003ad51e9d354dd20fb4372ee66c3f6a2d6bb644e45eabf343ada6c1d3a1817390e8dd36bf3e2bd16a968905ea383cc5d7e2b9e4634942b74e60234b0772941e3a946e708ebaad199373380625b47d1f758eb257416201da942257a2a9ad2e86c86a1d0198a418dce1cd5123a47363a9b9a163a73695d3b965237b872aaa5c528bf1e2ec0c32d203751201588d1846c9040ae4cc0e95e241c6e047e3b0219981da12283b84606b14d06a6f01219a0d4d9c60efed564600a566480bcddd89001b24906f8a3c8c0143f884b32886b64b0cfa2f05c00e11e99c2fbbab010ce7efc1dc05eabffef8a825e9af2472cff65281663cc1ac5628362f1f798c7128ac9021ca94225cad450cc0c43a1585ca21847b5846290bf2a8e696a5a28c68ddab58b2a1473e55828c6ca226eaad2f2b3ca06148144d48d6fc8961dd490889e8838df6a295fdd46e1bd1a2162bdb1b468f4f75b1770fddfc57ebcf173079bcce6bf87ad80d39245216fd86d56c3a2565808a3a4c58c210c4b3dee60acfbb3d47d6c03fd39eafd1cb7e45f25fcbc35ddd5a5dd9fa2de4f001bfaae7015fbaf120680af2518fa4b1e5a10dc45aa52ce3035414adc8bfaca85c4cad0be5efd43d9c56b19aa861230ac0ced05d657fb7e2d43d5a04357cde749fb87f5e9ced5c8901aaa82596b22f251d843fb58602d2b366c2d443b3acce87235eb5155b74e58422c4bd4663aad9a52ae38a6650563052e357cd438760a3ad82babd60e308143f18d115e70b2b70f7f96b3ddbd9fd05180b90500224a97003e06804ffb573b8768bc65a60050ab34622f40274db6f40f200250771f8d6ebc5bf3d8f91fdf3c376f2da7d3dd4e28ca3df9fa5aaf5e083d4835973f660df400e9f4f7eb9aacd43156ea4451657fc9a16e57dd3feb2b53a685bebbeba9d00e45a11a96c2bf423228f83432540d25cc584d1dea1a4a96a865a81ac7cda6deea1a74b8abf5f1568d4a5530f885bf7d08e2fd974fdf5ad2e51a2462ead6c1f62489483594126f35d3728d4464f818deb15378aa93085a83cc276753643c4d229099348944201135850689a8264122f2e3cb48e4eb9ab749e4f1c9d7d7da2691fa421812515368b089af1ca4922929fa1a1241eb27914ade93dddcc2d2ddf558ed22cb1999229166c681ae71b89ca16a2811c9eae350d750b2502d43d5386e36f556d73859ce901aaa428d44629008cfc24fed2252ae4122a66e1d6c4f92886eca9088faac91880c9f24e214feea2482ea8710f7a8be79168940e6d324128344d4141a24a29a0489c88f2f2391af6bde2691c7275f5f6b9b44ea0b6148444da141225f39484d223240b58ba0f5935825e3b24add22a335a94f5da550969a3fd424038dc1f32d30d5d589d5961434281aefd2186159599027eaeef2fe8628b78df1a7323a895afb11738fba97b16cee11adf692a144f4d9c650222aec726cda5022d613b7f1436c2835e38718528cf1434c28a5f1438c284de387984f9405cd327e88096567c9f821c614b7f1432c2be74a7f2f06959dc74c1f625cb1ac704b960f31b3ac347c884af019ba49c899a56e32fc72dde4f5b26ef2baae9be47941eb26d56183c20a84d4e601ddf882e24af966cbfaf8f14f4d211daac74a1f8d9dfde04bd59b5287628be374f62aeabd8aa9de540daba2fa68c73f759624dc401d9530a603e739a05e8363e7f4d531f2c0a1f03c7844e179b05ae1f9d608e4727ac759432b880e9fd477f2ce4a43f726faced5f61e0c8387fbdad51ecb5dc59583d37ba5e8a15670cdd6774af706e83beb5ad5289b9c952aabbd6ba4aaab08103498007d71ebaaa61dc597da6659c63402615fa96f6a4d23551d1aa8fcac8210fca464f06bd3617938ab294c794d059aa25220375de194e0e80aa9328bd205460463ece541ebb8ae56e5790417aad30c575c32dcecc425e08eba46b856ea7a9595ea4d43d759ead3d4c94523dc6a7ac34299411fad472be8add2ecec2bfd5f6d649609a63166c9a95437cdb1e2c4ead0cbbae98c162c4b532b8a5b5b53abce6398aea8aa1b64d7a4dc061d3a34b5078f686aa10257aef55a2d4674d227e3b7065d141d968ada43a2832e5e62d29eada8e5d5a5261d72ad5d364aa51773e5546b8d415251fb75807a5451bb0da968cd56d436e8d7567b1ad4da5957b2d3ae11f9aee226fdd6d4ba5790db6459ebf4eb6a1ae7134dbfd2b6e9f1277540b8361d96ab0e8d69a5e97d856cd2af29656ae308e3a45f358b37a6b848ed8a7eebfae052a96b1adc773688546108d43497c05f4dab18b969ef683d5e41ab2fed91bf14b5736d98503bbb294c1dd748416ce1cb28c8a1883e7844117db05a11fdd62c85a2a0520f7dc8412d5190ad87be30352b6e05587fbdc11883fc6a3db4c476fa523df4f51faf87be5ea5872e259deba8771db7e45f454697753db41484d785785f3c4b0f4d910f6e2b382d886553ff04704c2a3a30f7911926a09453f1214450926a299b6293aa7eaf94534d7dc2bf6c631776daeb2e6de8896d43bfee6eed268ac5508971c481281bfa81ddcc6a5afc323935ed1dd0d9a14e5414429b69954c73c03aabe4d4b4f72a7b81994921f5af315daca26e33ad83e48ba93b6961f194613e91ad2fd83a48bec7fa69e9a2b6d8671b07aa5049aef6fe6846a1a83b29e5540e6a89ba29351abbfc85a96951f72a672325196118dc01eb37a06d13f2724e5d4e65508a524e95433fe66b18f01372aa297e95d6f6b9a475958ae1285146747c2924acef732ee1b19253a56d330e23a79a0e2b58a0e9dd142a1de2f72b64e3d2ffb129656a3f21a79ae2c729c0a3f6b9b46ef74489a695de98ff7f32b5b5a00a172aa7f5ffa02cf7e8c1f04b05557a6c35876643ff310782378db142504d97487505a19d623ab6a0cacf9aa06aa67bc045ad7384a53e0c85e903630a886a424c0d21a6df03ca4b8408e0831055a192b26c4234a35084089bbcf22838e4a096081102674588a6a645885fe71da7c9f46f01d40e2aaff428d866d4985250c5c79708aaa6f855d6246038e9e1e06e0818975fbf585095b60d091a41d5745811309adecd0c01239b046c4a99da4f08aaa6f8715612705623e097a68469f00941d51427f0576f8ecf1354f59884b3bccce81f511be66a41d50ce2802d7c19056558524d41dc5c81d65b07d9f758e6250ac2ea838254a192246c0a32a35014949514c4412d5150665390a96951d0d739246a0a62e5471c2690bdd261629be193960455240aad88d404fc6f384c5c77b1f93b1c269ad5b0a6da612269ede04a524536f8d2648386b8415d4b5d974ace883ad769ef3a6bc9bf5a5035dd298789572cd8e206dbbb02d4d077454990941c0e1390284c9016898a4a876a4aad004f998e3ecadf0c145a53fc57deb8ceeb1827f9405cec95c6bf7432139ff50b15884a94f7bf791b12c34e9cd13feb0f75270231a98cd6fdb298ccc708dc8858b1de46193f0f6ef34313f9ec1e9eddf7770cfc3980bd1b422d3deccbe848889427f9cc110dfddb82d1f4f025fa78e892716dc084d313557c393da67a0837c7aa5594a431025a31829573302c2acafaab0f883bca38c348a85f73b01a15357dff7d0e477e2b0e1e6a88b69e575c3c75754114f6d635084c7ff27037109f3151df57360e7bd0ea0e046658dd1ce029c50877a22e0f7a2a00197aa53f7ca09c7ae10449bf1a09eb4a3f1af94155b60e5786d2d40023f020f4a188fd1325dd14218da0ab631c20aabfe1958c006f0102d5f8313cc77d44f10aa072a0c38c389749582347903ffa5820f21f82e5445980e0492922014a741cf89829f706c3b24f95aa92f18c7e5debf8df99f45f543a6319296a766aa821d635791fdc255ae721ce4cf861f91d976ccd0e9149e2654824f8ea51958c65a377bf2b6a612daec449f8e2128ebd2aa80bfc5de42617fec2baa95886fcae94c6352759d1208716bca03bc39252398cfee9e401b1df4ffd10818300052a53c10111e908a18b820e624251376a01105fd05a639d11b82800f4e2ae8f80420240692b417828c4b5c4e5816e0aef7f8628426849fa732808f2872322245596611b2891fa888994a26d5c1e4004a60048a5acef06520682a8e084a0a4034a673c182c6d782e08425a3e8f0841e8952bcff1d510440f8420fe1082fce39890d2906b6c39895e5cc297554310dd300a0fd4d81504f9db8220350025c5f123b220886feded4908e2ab0e4124d401c8fa25bd5273b50a80d2140098222618023786a11f4bac310250f2000c3a11c87c3b3e2e140442c521d0e454da050033440df3e308b70eba245fc20f5995b1c0c04f121d1428e9849f53b3e6821f24a8f398f0835ef139f0430f841ffe107efc43f835e67365c641c1e3247e710947510d3f7423f013ff024d81fc6dc18f6a9b127ea2c3b1e0876f501a5d26093ffc511c93dfd041070162bc05c83940820537958dc06ce07219c2b06509684c539eca63e4b508a1d9c055556452c24db20837fc70c47c3d95fc1881cd105414d04bc07c53843713b8216f196e92e8809ba4136e9de7d21d1c41cf69153d411ca2e7c00d3d106ef843b8e18f633e57661802b6ce8bcb4e09361d81ea5882ea68b0d5c3e54874f8126c14793a16d8f00d3cdfc51f820d7fb6ea7487943add21c1821fbe40772977beb08bc0bb1142c6214c9e704ee40588f197f869d0493a88701a838c34e7943c02903f80a888c88eea8073ecfbe4d8a7d270dc4918b3af8bb07d64c01a80c85a06a0243a0028e904a053e9e5223c888ae70901585317ae669ce88100c41f02907f1cf3b932e31008262f2ea13ad384876e84f018b6c06c7d2a8441e9184f0d4209417e241604f18d73e12efe1082f8d3802053ea20448a05427cad629dc82204114a19511ab30e65978831484982924708f2876c1572bd0e9ba8ef47d88ba90591bd2fee766284490e11adcf6c7dc85a86a0243a2028e984a0535be28220541fe729210855d57348103d1082f84308f28f633e57661c02c1f4c525742e1a82e8462008cd4c0941feb658274f142504e578614110dfbcef833f8420fe28d6891f00a5cd3b9162018ee5dbdd18d24a10c77e0c38513a14d2535901b81f425376c22cee488044c24db20837fc00ab41d4cb002f22803d22f833e3384a3e824d675996c68800d9e9549487bc65b849a2036e924eb839cfe82eb8e1c07d9e116ed0503c076ee88170c31fc20d7f1cf3b932c310b0652f2e71d0d760432f0236deb9348467dfbffc1d8d3286350e6a73e7f10eb972f75a8e7747130f976d47bc8427e7bbcb211e5bc1871cf0ec9be34853616f71d18505e49ca70a0cf37979da5329b3e23d4e58282547b98b7cf217fc96c39bb917be74491805966f072351ce6df66d6209e0cdfee49856bb4c5c66c981ad5e49cf4b4e6c8d4a3a4bce6c03351739afe9dfb213d1d90a57cb1f167c0a01a107d03f9f2ce1f9a48cb104850a8ef426f4a40e0f278fdbc07d6a844709963663a59dd401e26a173379b4535eaea761ef4cb981abebce3b87e7e7977b1bdbe1bfa8e87ed6bd6f606775c4c14f3e07800be67c4842b2cc056fc48e47f4ddc97b49acc5077448e954096d95f752a48ad2126d7e0b32c19cb7c33fbd809e443f48b11df5b6e9da84347817909b889e0cf5e0deffadbbd4b7f0fd679b08ff8b6759f4d5527535951724cec3de2bb502fabaa9dc11807ffc09aebeb4e034c4b35c1939753784be46fa540e96c741ef841715504ed9ac6565d5d0495d529e8aa2d761ef020e4818f1def281534f4335f93ae85dd84d2a5faaea96836aa9257fb41eb4bce18a8e1f5fb01607b51dbe88457b25cbb9f923edc5eade0f17046e43fee6770cb4a3fefabeff2fd6c5daf22eab39a6e1da32504f40877fac545910737145e171cd89998dd68f6d52c3dc2171d4a06dd251c35cbcb06945ee606885234e60c6f76bb32566016b1cb87983489662b503bab9ae6e940c8f2ff3242fe0290051737f830130e54e19aa71554bc59ad538a30468366aa5fe5d625eca0d4b2d0c8b46413cc58ec31fb1b122e0b1fc078b366fb3f0bf564780a1742a7536042d4529f961637a6c69b15ae5d24ab53af45a7fd3d2422855f3a92deddf21d295b5b4580d6c9cb2b4274f2cadd24c01916c54dd221ce4ee08324a8c02fa1a02052bc1f52729065c16bf4f17cefa2d5edf461ba7c23fb7d4354ca409544be5970d4a77d79890d5357862ad6b174ccbaecf5c5d532b267ab7f3f085bac45e9ba5ac5c9952032c06a234eef5d4ef408fbc83d5da52acba74dd7cb5d401e7f24807c027470749b38325a59bde49a3de99726454e137cc4e1afddd77526e60d402629cdcefe0cdabc6a9ee7de97d2cea9d44dcc75496baf905f4d98d56ec77da3db4f4a7d44c50cacb7e17f52ee0e8c7fd6e593de7deef7493ca67d1daefa4a5d66bfe31fb9dcc468687c0c56aebda8d1a7b169d28f56e5f5e58af76279733c12bed896a1c571d3b90c33393cbabeea419366921e8e1bac344ce1a26f6486dcfe2a0aa3dcbf849baf6acc862acae8b644f31d6d51b1674a40eaeaab49616a3533a4db587444fec211a5af654a127b5a60a7dacb2b4bba69a5a53956a5fb887ac9e2ad8a763aaea946a4d15a32b79fa135365a804e16e02130d4a3763c5025a8cf538aa3356174c4bc67a1a51266ef274d3b5bdb4eeae3121ab6bd07d9da72fd32bb8a6de4ece5c5dbf365d9f472f542487928373968fb05ce43a582e28b9c1d34d07af963ae05c1ee90020767490363ba88559a02bafe6e971ef4cf9a2aa183c86a7c7ff183c5d8d933c3dc60d0dd9d9d54545cdd3e3de494c9eaeb2188d4170731797399c6718ed325cfadd1a9ecef2c2d3e3de055c4fc9d39755f66e9eae9b545eb4164f97965aaff9c7f0f46a78154f8f1b3c9d673fc3d34df98aa77350cbe710357be3ccece0e98ebb32c2d375078e1a0eaf45e1e9b51ad89e78a0e0a02a9e6e3c775d8c2eb6189debe6e3d7f374d84d1c8c4e59322c46772c760ec5d3e32778ba63aab09d5853858d66354fcfaca94ab53f8ca7435fe698aa52615953c5e84a9efec454cf0da2d9a07433562ca0c5588fe33a6375c1b464aca7b18ba79baeeda575778d09595d83eeeb3c7d995e2d9eeeeafab5e9fa3c7ea142a7543c1d5d3dc27291eb60b9a0e4064f371de06e59a303cee5910e0062470759bd83dfa10495f7264b2da5e213d0e2359e9386b24d946317ea6d47866dd46faefd80c25058e2bddacf784a4c1e5363f4c6ea393556c5d6b4b68b9722f990983c30fa7f986a2657e9e6340f78b776fe66efc2dbbede3dd8bb02b30297a8ca34b46567e7571ec28cbdd93b6b166c3c5f7174b6737efaea64ef6aaf59d03c6c01bea97eeab750514e77cbc33e99973cc3acd7e0035ecdcccd4bd708860a83beefc3c69178df7b1dfd1bafe8cecd8b6e9b6dce191a4beb21b21e5e52b59fb46ea957bbc316de6e9be7ef6705964c22978ef1f6e4f26bd7a17eedfa1335c2d23c6c0df298ab7e265cbf23caa106785c521eb19372a2dcc6d024342c86456725f8db780b74c961aa57984d80583e81675d29b5e684b2ea05e6f2666d3d73571a52d77e5de151f7247f49cb2d6fee956a6e7e81af8bcabc4f57aad2f17f5b3956013face304a2109b3d6e0b20ace70818e5e166d9e6ad4cbc9cb5a21a72a4daaeab3704ff5f510d394adc50d5ac9d694f85d7d95fcac023c244b383a50c3c68c28cc3a50cbc9c248829ef469786227e35e787b8242b068a1cbd2c8e6a072bab21472f8ba31ace742b7a438e5e16a9565b160990b2af466f65e05965b52ccd1a70a557cbd2ccd0af83f703721ee3c8bbcdafe565299d4997b025d3cbe2a876b0beaa1a72f4b238aa1daeac861cbd2c52cd9afd9eba8fb6af466f65c0e1562d4bb306eecca96569666cab8c7e00d6abe8fd03089ef6277acf81dc6985ea07f01a58d3d1a1f7e4a3bcb7bf2f9f6f4bd264498c4848735bf28c79e928a8196794587b79da3f39d9b0a6805bdbbd75dc48834ad5d67396c9da78212bd3372d6ea06d835ce4e5628cb01aedb3d13e1a4539c5b7b79f5b55bfd56255dd7b6e5510756f1db0aa7add7f6e55fd76b855f5e0b955f5ab6456d5c3e75605ebe841596f553d52afa91b15cd533083a6d05af5153033d66fb4fd4c98e1ca00b1573fed0edefe44550b66baea9e99c753552d98e9aafbcfad6ac14c573d786e550b66baeae173ab5a30d3558f026da85647b0a760064dc0d33033a66fb4fd4c98c1495dc1ec99552d98e9aa7b661e80d9a3bd5a30d355f79f5bd58299ae7af0dcaa16cc74d5c3e756b560a6abf603ca5b3b1ff2c9fb62dec39bbc133c400c190dd66288c8f2c83a6469f264c89f73daf17f87791586d9add1f4d3a414d6cb949ef794dcdebf9b3e4c206ac29b9a62d8dc08a56d6f5f3dff2b397cd4bc6699ff012ee2b7d307bcd27d33bd45ff5e910ff1e43a360ab84fcbae21d2a46c33ef644319c81b039c4ceec983ed3d1a9d6b02fc3fbc902fe7122c91118e29b39baba62229cfa6d3c5d6fce16e4b3d7ec0a710426bfb84bcfa6be501f20dde3a0ab90216dd01112dc27ab7f6835ea4f2f8689505be333edf4f7b8838e9fbdfd573a0b90a3661bcff27ec83f51ca612d4587d2b031d0ba1eef0a05089f414e30de55a22f1d39234bdc7d68cec8f56e88bd494b09e16ace97c56bded4c47a6661b4f4bd974a0abadba968ce996e54c975eaca531e5e56e88239d271557434ac634a2b716528cbeedf57a647c34843018c65d5b554c11185404174a370dbe0cee0ff040f8dae6b75621f2d7beda27acd141025ec22ddd81d6f33d8e5bd80f56e0162d5d6edc8a56e19636ed897459472e8a864d983e7d20d995966cf472b5f3f409654fda29855891699ba379fac072b92480eb53c6259b6fa0869c4b2ed5702d70953596b155d75846577df601932d4f325a3c34d8f17a3d5ec232ade735455ee928124f60993e5034078103c51296e90e9e8565d055adc032eadedd5816afc232a5ab3e5ac6b2231776ecae3c71214778e1cb2696bd74b5f3f481efb88e65c7ae569e3eff5d39b04ca072e5c0329d21c455c3329db18c653aa30960391842c8b02e48cd4b39e368179c5d1e5dd18742f15b3c984d1feec9f2a990b1ea21495c174fc677e2a4273e8b160d8bdbe2f544f22428dcdbfc6381786c7c5ea8ba2ca66ea03dccf0b24b61a78b0be3ce944ffd143cac8a17a339738afb22d4734817a7c593e9745e408abad543117fc532dc1b4a899722b44f2348618302e24f0181e7ee4e1c27c54fb19eb7e0b53734889aaf396b9d9bdf40222a3b11c7c55ace5c4d03b5e4a299ce9b0fa7f7a26b33da1343aae50e21a465a52a111bc54b8f60fa23568ebdbba6a5528cc0fb04cabfe5c7177b8cd2c677207c5ca03c0f5bf0e72349c3d14ebbe28809f8ec6ae3e4fc20f0915e15c753752fb660175891f9e30b5c5d10ff82ddf3b767b59aad686b55ad555578d17e559d96ec3c0505ca1563d9dcfcf67548c907c18c393dbc25e19cded163d3ab6736a66767d6a66767d037ac5a113ba73e3d3b07551cd3ab97c0f42e38bd4d35bbd3b001575c8c23d29073b6a91911f82a349255a122783255a8ca027cbf827245f988088c71353e42df348381b8aa0441a56e84e276524f11bf2c75bf1b9e3447fbf5575d4ea87338c12336e50d51bc6ca39f77ceb011a8e1949ea43544a63d4337dcffa9d9f0391b3e5fd970adbf7210efd67ec48cbeade37a653d559735ef40b765a8befa806055fefa9956fd549ea997fa7172d2ed61f8bdc3a3549df20d601b4bbf040b94838399c48a99ca41ec4cd000e79554dc7d8102da5ccfc5b5200f58f7d6cfe0eab3c288ffb998a3eebb35f3174c511eb6fa22bfe609c6c4c360c3b7196db660818142920609dee0c591581d1a4957cd490a021b0fda32c88a91aa65954b1436ce4b727316beffca29f651c42a916515c6927eaaa0e162576d226785e0353c5cf196117d1ee52c3d14050136a6c5a7024ff34d07f362f631e7cd6968098c05ce1b3d6095a69e1c4060ef819f38487c21cfe9c12a07e4a523e31fd61e7df06fc7b00f8eaaa7e268ef13c500f04abf88427b13069552ad8183323cddc977e0e63f2b6e65063f28e8ea0d9510e6a6ca91e2223a6f8cc35ca5c50264d05fb1ccb0b65349fe8aded1246d92720630ec0d42b47526b752d5b66b8bdf745e641c2a9ed4a2c1e07bca47ca79905b4e49c4385b9dcbe90cde7dce5d682f7a6c93ad65367621bb666d17b233eabb909d53df85ec1cf72e542fc14d36faf632b2761973a6659ab7b4cb68a745ed4ba91e253317644a7ff1265d73f75af25260c83eaca56c6974d4ac292be04723b02a1d3397aa23e649551d1ccfaace2ca92d37bce7464106c81ac7c88af52eef834b5c69255f8d7beba7e8eaefc05727534806abf867931acc79b1c93fd5e18bae9cbc942baf1ed16e4c82d5ec0a9ca98c2be1645d9a618955cec9b078895c7457dc00fe0bca51af416ba5e78045a58fd12ead5dc60848273589cb51235e39c0d7881747d67339f4c28dcb4dbcf163c45bcb6c12af9559275e2ba341bc564e8378ad9c15c45b2b41e28dbfbd8c2de235aa02a62d13af260bed34f7b711afdc9873132f54e38a780d281cc46b556f12afd1e713ba35e2d5cd55c4cbd93e2537b985a2b375102ffef987235eb364861c9e205e1417e2e55afdf1c4cb56299e94c45bb32870e715adc4ff3fe602d1a500e78cb9008ae53584dc5914133c688ce8337833998b31d62a82b947234edb332a11ca72c35b3c5bac0b3da0da6c81803688d6a3deb585388cdba462a1e1a2dee23a21b51a90b6f8142bef7eb63d31c9c3e6f29e5a19186716e5739f7025bab929662d79adf9c6b2f62c3e403bc256d8a8516da8ae449a834cf69f545a8b6b17e4bee2f6a6edf595443ecc27904bc53709a0a65008b9733a14d10e769ff16de1cda777d23a33add1d002c5a79e8b51316a7b975ac383be20b9de7034a5dc2726319aa4729c2a6633fe58408ae40b7b5cb2f1880bdca6696c87718c7450a179a9b6324194447365567b246c7f18b12dce7b068736a89d187448b45a55b9bb02735c2e25ea2ebbc35a19b3f3b13d7198b36203f14269476e68536d233fa8b1e9b6bbdd20c01d6adcb8c67579dec4c6ce2a2e7356a01a06aed195f14b55c68fb09d4509e2637419400881467465d2a0152385cedaba327ea9caf8c1ca999f75f1826982401b8832a4abd3ab23aeee993324adae8e5faa3a7ee0f27f9404598a7e230c3fc0f5291939c8db8e14c14bbaba367ea9daf881ce11dd2849233cff1820be51c8e81d9c38c8c90e53b08d6f5d1dbf5475fc908923b439de710df1062bdee7d5d5497da935767cebeaf8a5aae307c7de4d70791d215df818ac04f908804a7be3f7c5e40ec1b32a3c7ad5bfbc3abaf49808a82a6c62a98ff92d8e5e1b06e45e338896e0d3ceb4b8b9190fc77c3d7d05329de3082cb878ff703fbeb5959dea810e13a4abaa8e61885675e7e1ee81c7a98f301f8b9b2031fae6763a95a79e815b584f625dc618530140858bfd084913e8401b44c328694731f27063bf8b60538cd040a40ca2769cc4dd2c8ebb8810904588ac411d51d00e62045bc1539d3e0016202a15561d3101a8b049da9d2e5f4a062aa6891f8600888f08214464447520fe46ed002f7da6188384e5f075d0019ea622bc1d19647e940224dd4e1430b4089283b0dd0d111b04e1734019691221dc810ed29421bc0ba22301f1d230c9380e4c9692bf1e478a779611fb057145f43880f0b8f44f5260a35d8456ea00f722846d32e3608914798cee8af04f317ec50c4d83f420c632219045e223d653374831230a4451dbc7a83a88a59086785a38d324c05b046a188825d5f5113f081111f430403868932415b63b619820ee09d60314944428c2200c7c7410e3004efb888011c5219e1a8eb82048c738184f03cc220cd36e94701c6cb11d057182b944983602df685ada47961e4727e0743b19574ac042aac438f007913a186323c802a1e66e62c6c1220805c43502d67035b8c60cf912fa6d447ae822c2838f700f581134c51830281de141d7a0138408fa81c8121a2cc8d2e3c83234821977cd7a8096118584541eb43b49c44ef8b2b28f970b743c1fdaaa3bf0ae058b033260f2091090ebc13add36c2867423d44380a60871b83010966f839b026912ac0742a7e9d04bfbc89171805f25681f08ccc9ca7a802900b918f83368631511f72745c38829c30018c4471ac8bb493be876b300e1be8022b1cfe540328928ebb270a79be2255b10118dd8a016602dc081481ac0e1b4c452e4e9612076518419a900451df09f573368ba267cd6bedcc78e16057590c278de90e798bd6537c72915bbbfc7ad7081e87e2c054a5c1b24f960147483adc81f445bf14d1c6d61c5465bf94d7714a3bf51dae9b21150cbdade6ff7d3d9a2d6049347fe004c0115d370946e81d06fb6067e77b0e5e7888b04ba198039b00960fa9a1907bbe7378c39ff554cdaa3010b0005d7944946229b63bffd5738b1220338b17679d8df429c3a56e4675e0c83c24f6f0619e2100291a2412729a2341fe6e1201864c1280fb328cf87a36117741d0d86f1603000ae8ce2b49b03e7d82c40bcd67f806c431e48b45ad35ee9ccc4c2af5d8d21976c5c5fed708f9640af95affa5518f5a2b01786bfb0349d744e8b391cb165c9c55519a6a73b0a638b0f60c7b3e2bec821dea86014923f50fe2f60e9e39bcf942ef46ce9b8bb7639bd59c00b5b6d234cf8301cdf7ff61086b61db4188e101f087dd34e5a1e6c4393fbcfbfdd7a609aed4ecbbbcfa1619d6fe9e67d24fa48fc8c794e5804b1975ade5c5a03d64973f3bfdee6b7c30fc51ddb44a204a8a46bad06b9c8755c0249b31649cc98773924aadf249b2035defe5c16da3545e402d249017ea70cb338c7e605dde074b2d952db904734170283149abf9fe27555f8c977b93564a21fc4c624bfb9774e74004ae9a3811df4695c8b06007438ca4092497798653739b86b7013a4791161fb8ad3110873341a04d8270a901c1246a3ee701474c261900ed40210234e7348db0321173a5400438adb91744b04b934f71964724cd18bd3b26e35184cf1055342baa8bf7b08fd28f7203a8cdfd304b92da97388abea45e87e48905374d40b27df69a9326d798977d7f2a2d0bbffade5dd7e9e2e5a5ecc550afc52574119a2e3fb582b0e3724342d1a92ef248c878825590c8690e88a228160858f02bc35890a70e4519e1505e80999604a1d3f0bc00793649062a7efdce4c21842b280da3a48cad3eb405ca948663be4f765018e56ce52c64d8cd9c721a167af161365b5da8be9ddedbbc928190420ec21848cce30f5f3221e2246541e8f869d212482413e8428820d390b6eba490e7e9727697e3340ccb0301ba439b94a3f2478715812e344cf38e96c4b3284a5f2b5ee7e4838dbb0e1b7426a844d819a1747868e0fddb4b44ace60af3bbfe3244c8688381627853fca8185dd60980ec05bc2e2c61f60b328f29b9bb493a7c36c90613b4e023f1b8da2a18fd5bfc13eca8623e291859df25d80434fc8e0f35ba0453179bff8e0454014a0d95d8e41a93145c2606cd4959427411611d43cbd8e8718c1b67c4ea6e37921af98f72342d05a17f96eac0bb90ff134ec400cc112b53c393b21065527ed0802436a0156cbda4504b3b576f2cdd8a69d308fb13e458eb8547106bc8d064598213c551115dd304f929bc84f07dd6167044ccd939b22be0987ddd14d120fd466461661af1dbf6131819f00d60a4e8cc3e23f1ee07660c641cca8a178a458815c615a4dea111143e1eeb07c874d568e19aabf3658f7bb0942680de36c74930d7c3f1f858c66560cba98c2cd28be1975fc3c0c8127c302b881e30be4b64127063e44836438c8f31b6148311142317df6219fea7296024fdc6029f2ad7d11316ba3c536d79418e1029b0b659e943a9a50d4ab1bf34d9a706c1e1f37388b7c07430e3fba4138be3c1aa459803d37e84679e10fb29b0e101ad23f22658e408514df929b20cfbaa302fcb9d31d0cbbc4af7ebcc45924e51134557b714c3c54cb6e2d0713e79a5d141029a3b0e8e6517a138f42707d446c4560c1d190071f3f4fe361188fba39b68f0ea4894e31080705c2ab0e30e83c890654241c72f79a7d2e45af37dafd96bb24ba52728c9ceb6a5284e8044aa1434e6d1513d431bbc0b895829c70151f98abe902dba10a0e8534e50b233731549a51f0d0048a7cf188b9ca11528c7c8d13974b7a820794fa289b8b3fc80a7186c73ab393a1091ed9d6fe764ca18ddc6f234263ec4788c3095e06450004695acc91ce43134ee81944f00caf91fd8e351e4fee1f16732eb16551a5fd5679b5b4ef11cab96da94dac5234db3e5d8a9129ec529616c56eeb59a57823da6ecb52aad86d3dabd431399f6c416a8e9686c56eeb59a58ec9dcacb6acc89c765bcf2ac5a73decb6ac1891765bcf2ac55706ecb62c4d8cddd6ea52dbca4d562cac6a7e30692b8959e5502da07ba8548ec0675d51ac77aae2ddc34d95cee7f67435685f25eab7aef1baca99157f7d18cf8a3b2d9fa90e19d958d7845d5d64773d46425dcc4aede618ab1ce718abecda18a936d00d1a91c59a4095d99c4095e39e4095af27a05e4492a3e282cae4451b063674a5d339619d4edd3d32f475d26fd4596186b8ecb38fc5daefbfff0f43b1289b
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
d25cf1304a2e2ab96a0f8ffdeaa6859b46372b4f29aaef12246f06f6f6ac6459	0	\\xae6aa9df4a00c63d1f4aab526e91c63d0000000000c051401f4aab526e91c63d8f29adc59122c73d0000000000004b408f29adc59122c73d0009af38b5b3c73d0000000000804b400009af38b5b3c73d70e8b0abd844c83d0000000000804a4070e8b0abd844c83de1c7b21efcd5c83d0000000000804e40e1c7b21efcd5c83d52a7b4911f67c93d0000000000804c4052a7b4911f67c93dc286b60443f8c93d0000000000804a40c286b60443f8c93d3366b8776689ca3d0000000000004b403366b8776689ca3da445baea891acb3d0000000000004640a445baea891acb3d1425bc5dadabcb3d00000000000045401425bc5dadabcb3d8504bed0d03ccc3d00000000008043408504bed0d03ccc3df6e3bf43f4cdcc3d0000000000003640f6e3bf43f4cdcc3d66c3c1b6175fcd3d000000000000394066c3c1b6175fcd3dd7a2c3293bf0cd3d0000000000003c40d7a2c3293bf0cd3d4882c59c5e81ce3d0000000000003c404882c59c5e81ce3db861c70f8212cf3d0000000000003340b861c70f8212cf3d2841c982a5a3cf3d0000000000003a402841c982a5a3cf3d4c90e57a641ad03d0000000000002c404c90e57a641ad03d05806634f662d03d000000000000384005806634f662d03dbd6fe7ed87abd03d0000000000003640bd6fe7ed87abd03d765f68a719f4d03d0000000000003240765f68a719f4d03d2e4fe960ab3cd13d00000000000026402e4fe960ab3cd13de63e6a1a3d85d13d0000000000002640e63e6a1a3d85d13d9e2eebd3cecdd13d00000000000036409e2eebd3cecdd13d571e6c8d6016d23d0000000000001840571e6c8d6016d23d0f0eed46f25ed23d00000000000018400f0eed46f25ed23dc8fd6d0084a7d23d0000000000002e40c8fd6d0084a7d23d80edeeb915f0d23d0000000000002e4080edeeb915f0d23d38dd6f73a738d33d0000000000001c4038dd6f73a738d33df0ccf02c3981d33d0000000000002440f0ccf02c3981d33da8bc71e6cac9d33d0000000000002240a8bc71e6cac9d33d61acf29f5c12d43d000000000000104061acf29f5c12d43d1a9c7359ee5ad43d00000000000014401a9c7359ee5ad43dd28bf41280a3d43d0000000000001440d28bf41280a3d43d8a7b75cc11ecd43d00000000000010408a7b75cc11ecd43d426bf685a334d53d0000000000002040426bf685a334d53dfa5a773f357dd53d0000000000001440fa5a773f357dd53db34af8f8c6c5d53d0000000000000840b34af8f8c6c5d53d6b3a79b2580ed63d00000000000014406b3a79b2580ed63d242afa6bea56d63d0000000000001440242afa6bea56d63ddc197b257c9fd63d0000000000000040dc197b257c9fd63d9409fcde0de8d63d000000000000f03f9409fcde0de8d63d4cf97c989f30d73d00000000000018404cf97c989f30d73d05e9fd513179d73d000000000000004005e9fd513179d73dbdd87e0bc3c1d73d0000000000000000bdd87e0bc3c1d73d76c8ffc4540ad83d000000000000f03f76c8ffc4540ad83d2eb8807ee652d83d000000000000f03f2eb8807ee652d83de6a70138789bd83d0000000000000000e6a70138789bd83d9e9782f109e4d83d000000000000f03f9e9782f109e4d83d568703ab9b2cd93d000000000000f03f568703ab9b2cd93d0f7784642d75d93d000000000000f03f0f7784642d75d93dc766051ebfbdd93d0000000000000000c766051ebfbdd93d805686d75006da3d0000000000000840805686d75006da3d38460791e24eda3d000000000000004038460791e24eda3df035884a7497da3d0000000000000040f035884a7497da3da825090406e0da3d000000000000f03fa825090406e0da3d61158abd9728db3d000000000000004061158abd9728db3d19050b772971db3d000000000000000019050b772971db3dd1f48b30bbb9db3d0000000000000040d1f48b30bbb9db3d8ae40cea4c02dc3d00000000000000008ae40cea4c02dc3d42d48da3de4adc3d000000000000000042d48da3de4adc3dfac30e5d7093dc3d0000000000000000fac30e5d7093dc3db3b38f1602dcdc3d0000000000000000b3b38f1602dcdc3d6ba310d09324dd3d00000000000000006ba310d09324dd3d23939189256ddd3d000000000000000023939189256ddd3ddc821243b7b5dd3d000000000000f03fdc821243b7b5dd3d947293fc48fedd3d0000000000000000947293fc48fedd3d4c6214b6da46de3d00000000000000004c6214b6da46de3d0552956f6c8fde3d00000000000000000552956f6c8fde3dbd411629fed7de3d000000000000f03fbd411629fed7de3d753197e28f20df3d000000000000f03f753197e28f20df3d2d21189c2169df3d000000000000f03f2d21189c2169df3de6109955b3b1df3d0000000000000000e6109955b3b1df3d9e001a0f45fadf3d00000000000000009e001a0f45fadf3d2b784d646b21e03d00000000000000002b784d646b21e03d08f00d41b445e03d000000000000000008f00d41b445e03de467ce1dfd69e03d0000000000000040e467ce1dfd69e03dc0df8efa458ee03d0000000000000000c0df8efa458ee03d9c574fd78eb2e03d00000000000000009c574fd78eb2e03d78cf0fb4d7d6e03d000000000000f03f
d537c20f379d2c7a092b46efab7110b2ccc616236eea687a97f1a4b2e65366a2	0	\\xdc6603a4ad46113f90d37c30cdeda93d0323cebf9cedc03d1dbdcf244c33c33def278473e148c63d92d8be727063c83d5cdeb7534ccfcb3dd9f21c30991fdf3d8cd0b08c6fb6e93db04d0c525ebe12be13f3f48efbb1253e0b767706fde3473e782bc5e06740df3d604b95063058213e13297dd4c621193e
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
28932be6718c391510dd524e287cea4f90a12ab717bfe966384b4ddbec1d1518	|u1	[16885]	16885
2a865369fd504830349f55faa6bc55a1e8234035d17c0f8b68710a3b639b4cc5	|u1	[13985]	13985
3643d71cb5a8adc733139cefe80d3ae3091882c886d05bd7f64968450b4ecafe	<f8	[80,3]	1920
365ab205f4d5940016e2ca2b55963b312b48f1c40e936e34c0fe3ecca82f85a5	<f8	[7,3]	168
3741eeb2b788be223e9c2986ce911d02d31d9ebb31908e5307adf6c21f241ef8	|u1	[11359]	11359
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
9949f89a40b5bda2b2e921a4eb8ac3cdf23d6c0048ed9ff6008fc397287e1339	|u1	[14626]	14626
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
d25cf1304a2e2ab96a0f8ffdeaa6859b46372b4f29aaef12246f06f6f6ac6459	<f8	[80,3]	1920
d537c20f379d2c7a092b46efab7110b2ccc616236eea687a97f1a4b2e65366a2	<f8	[15]	120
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
b6abd191-30b3-4f43-955d-af9d4353d759	2026-12-24 23:32:20.427725
\.


--
-- Data for Name: entries; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.entries (id, kind, name, ref, "time", author, message, summary) FROM stdin;
1	design	small	small@1	2026-12-24 23:32:20.527372	fixture	Seven segments	7 segments, 6 m, 32 px, lyot, 4 to 10 λ/D at 500 nm
2	matrix	piston	piston@1	2026-12-24 23:32:20.64794	fixture		7 rows (piston), floor 6.59e-05, diagonal 1.94e-08 to 7.42e-08 per nm²
3	matrix	pairs	pairs@1	2026-12-24 23:32:20.68053	fixture		14 rows (piston, tip), floor 6.59e-05, diagonal 1.87e-08 to 1.03e-07 per nm²
4	matrix	given	given@1	2026-12-24 23:32:20.704677	fixture		3 rows (piston), floor 4e-11, diagonal 0 to 4e-08 per nm²
5	covariance	noise	noise@1	2026-12-24 23:32:20.765814	fixture		7 rows, σ 11.7 to 25.31 pm, mean -1.575 to 14.22 pm
6	covariance	thermal	thermal@1	2026-12-24 23:32:20.810935	fixture		7 rows, σ 50 pm
7	covariance	both	both@1	2026-12-24 23:32:20.836186	fixture		7 rows, σ 75.91 to 79.15 pm, mean -1.575 to 14.22 pm
8	run	\N	run@1	2026-12-24 23:32:21.103491	fixture		evaluation on piston@1: mean 6.59e-05
9	run	\N	run@2	2026-12-24 23:32:21.130313	fixture		evaluation on given@1: mean 4.037e-11
10	run	\N	run@3	2026-12-24 23:32:21.211151	fixture		allocation of 1e-10 on given@1: 12.76 to 25.52 pm
11	covariance	allocated	allocated@1	2026-12-24 23:32:21.21751	fixture		3 rows, σ 0 to 25.52 pm
12	run	\N	run@4	2026-12-24 23:32:21.329152	fixture		validation of run@3: agrees
13	budget	stability	stability@1	2026-12-24 23:32:21.470316	fixture		4 terms, target 0.01 on piston@1
14	run	\N	run@5	2026-12-24 23:32:21.485597	fixture		budget stability@1: mean 6.59e-05
15	tag	\N	stability@1	2026-12-24 23:32:21.51836	fixture		tag PDR
16	budget	stability	stability@2	2026-12-24 23:32:21.618323	fixture		4 terms, target 0.01 on piston@1
17	run	\N	run@6	2026-12-24 23:32:21.636571	fixture		budget stability@2: mean 6.59e-05
18	tag	\N	stability@2	2026-12-24 23:32:21.661129	fixture	Moved	tag PDR, moved from stability@1
19	design	outer/small/dark_hole.outer=8	outer/small/dark_hole.outer=8@1	2026-12-24 23:32:21.82548	fixture		7 segments, 6 m, 32 px, lyot, 4 to 8 λ/D at 500 nm
20	matrix	outer/small/dark_hole.outer=8/matrix	outer/small/dark_hole.outer=8/matrix@1	2026-12-24 23:32:21.830001	fixture		7 rows (piston), floor 5.027e-05, diagonal 2.78e-08 to 1.08e-07 per nm²
21	run	\N	run@7	2026-12-24 23:32:21.836543	fixture		allocation of 0.01 on outer/small/dark_hole.outer=8/matrix@1: 1.15e+05 to 2.261e+05 pm
22	run	\N	run@8	2026-12-24 23:32:21.92391	fixture		allocation of 0.01 on piston@1: 1.383e+05 to 2.704e+05 pm
23	trade	outer	outer@1	2026-12-24 23:32:21.93646	fixture		4 points, 2 infeasible
24	design	dug	dug@1	2026-12-24 23:32:21.979322	fixture		7 segments, 6 m, 32 px, lyot, 4 to 10 λ/D at 500 nm, assumed floor 2e-11
25	matrix	assumed	assumed@1	2026-12-24 23:32:22.006873	fixture		7 rows (piston), assumed floor 2e-11, diagonal 1.91e-08 to 7.29e-08 per nm²
26	run	\N	run@9	2026-12-24 23:32:22.07342	fixture		allocation of 1e-10 on assumed@1: 12.52 to 24.49 pm, with an assumed floor
27	matrix	pointing	pointing@1	2026-12-24 23:32:22.106365	fixture		10 rows (piston, global:tip, global:tilt, global:defocus), floor 6.59e-05, diagonal 8.47e-09 to 7.42e-08 per nm²
28	covariance	jitter	jitter@1	2026-12-24 23:32:22.136129	fixture		1 rows, σ 0.01 mas
29	run	\N	run@10	2026-12-24 23:32:22.302914	fixture		evaluation on pointing@1, in 2 zone(s): stability 8.738e-08
30	budget	steady	steady@1	2026-12-24 23:32:22.562832	fixture		2 terms, stability target 1e-06, 5e-07 in 2 zone(s) on piston@1
31	run	\N	run@11	2026-12-24 23:32:22.579081	fixture		budget steady@1, in 2 zone(s): stability 1.958e-07
32	run	\N	run@12	2026-12-24 23:32:23.100643	fixture		validation of run@11: disagrees
33	export	\N	run@11	2026-12-24 23:32:23.597661	fixture		zones.xlsx
34	loop	zwfs	zwfs@1	2026-12-24 23:32:23.611191	fixture		zernike sensor, V = 5, batch, best exposure
35	covariance	walk	walk@1	2026-12-24 23:32:23.631847	fixture		7 rows, σ 2 pm/sqrt(s), a random walk
36	covariance	left	left@1	2026-12-24 23:32:23.668424	fixture		7 rows, σ 6.145 to 6.757 pm
37	run	\N	run@13	2026-12-24 23:32:23.722466	fixture		allocation of 1e-10 on assumed@1: drift under zwfs@1, at 0.56 s, with an assumed floor
38	run	\N	run@14	2026-12-24 23:32:23.811659	fixture		validation of run@13: agrees, with an assumed floor
39	budget	wavefront	wavefront@1	2026-12-24 23:32:23.840713	fixture		4 terms, target 122 nm, 1 more case(s)
40	run	\N	run@15	2026-12-24 23:32:23.84329	fixture		budget wavefront@1: total 51.66 nm
41	run	\N	run@16	2026-12-24 23:32:23.846852	fixture		budget wavefront@1, case miri: total 55.93 nm
42	budget	wavefront	wavefront@2	2026-12-24 23:32:23.872937	fixture		4 terms, target 122 nm, 1 more case(s)
43	run	\N	run@17	2026-12-24 23:32:23.875625	fixture		budget wavefront@2: total 51.66 nm
44	run	\N	run@18	2026-12-24 23:32:23.878319	fixture		budget wavefront@2, case miri: total 55.93 nm
45	export	\N	run@17	2026-12-24 23:32:23.996736	fixture		cases.xlsx
46	export	\N	run@6	2026-12-24 23:32:24.118049	fixture		book.xlsx
47	export	\N	run@6	2026-12-24 23:32:24.380629	fixture		review.xlsx
48	export	\N	run@6	2026-12-24 23:32:24.635884	fixture		page.html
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
33	snapshot	9949f89a40b5bda2b2e921a4eb8ac3cdf23d6c0048ed9ff6008fc397287e1339
35	covariance	ed745aadef04883bd811c69e78492e22d7982c6c0dd6ab346a9fff54e9a2ccca
36	covariance	8bf19177d3035b2bb41048d09a97ec7541afcfc31256dd341ed5500726f6f0f2
37	distribution	bc3c4a1f17bd060dc39926073161cb69681985caacfaf156872f2067dc602739
37	rows	365ab205f4d5940016e2ca2b55963b312b48f1c40e936e34c0fe3ecca82f85a5
38	distribution	bc3c4a1f17bd060dc39926073161cb69681985caacfaf156872f2067dc602739
38	histogram	17ee104aa70530460c570c0985a39448b67f0aa228a30f36fba3b062b3a17a40
45	snapshot	3741eeb2b788be223e9c2986ce911d02d31d9ebb31908e5307adf6c21f241ef8
46	snapshot	2a865369fd504830349f55faa6bc55a1e8234035d17c0f8b68710a3b639b4cc5
47	snapshot	28932be6718c391510dd524e287cea4f90a12ab717bfe966384b4ddbec1d1518
\.


--
-- Data for Name: exports; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.exports (id, token, path, sha256, run_id, version_id) FROM stdin;
33	d0b11443-72d7-413f-b09b-0a643399b498	zones.xlsx	b78bfeb3dc134cf767855bfcbdae4ba9b79d1a409dd13b4a79000d5d6fa106cf	11	\N
45	1a4f41b0-f003-417e-ad24-60adf6338d44	cases.xlsx	97ddd35fbee37e720f2f37caadeb0fcb4d84ddc8e95ab03acc4dbcd9918ef504	17	\N
46	02ee33e0-e3bf-43cc-a4de-3e1dfd802b5b	book.xlsx	2cf13e949983a13228a813120afc3157eba4f99a576867eeebfb8b60cad2e686	6	\N
47	70804018-863a-4d90-a786-dd9b90c7ec54	review.xlsx	96e81d5eadbc1f912c94859371053c3b0df0fb682346dcba143ff0c1501827e9	6	\N
48	92886f88-a37a-4f12-8c55-c595105ff0d0	page.html	d86cd2ca329371c4741c6770a624d578ab3e8b2b45dcc642e2ccf60d54a570ee	6	\N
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
3	10	allocation	4	\N	\N	segment	0.99	1e-10	4e-11	5.302883445709755e-11	1.6975052731045255e-22	1.3028834457097555e-11	4.903089986991944e-11	7e-11	9.999999999999999e-11	0.99	\N	12.761678209143163	19.142517313714745	25.523356418286326	{"basis":"segment","confidence":0.99,"min":{"all":"1.0 pm"},"target":1e-10}	{"details":{"basis":"segment","eigenmodes":[{"contrast":6.514417228548778e-12,"cumulative":4.6514417228548775e-11,"eigenvalue":4e-14,"mode":1,"pupil_rms_pm":7.367958349360186,"sigma_pm":12.761678209143163},{"contrast":6.514417228548778e-12,"cumulative":5.302883445709755e-11,"eigenvalue":1e-14,"mode":2,"pupil_rms_pm":14.735916698720372,"sigma_pm":25.523356418286326},{"contrast":0.0,"cumulative":5.302883445709755e-11,"eigenvalue":0.0,"mode":3,"pupil_rms_pm":0.0,"sigma_pm":0.0}],"estimate":null,"estimate_quantile":null,"model_check":{"agrees":null,"doubted":[],"method":null,"skipped":"the matrix was not built here","tail":1.0,"warnings":[]},"notes":[],"scale":0.4659906017846561},"quantiles":{"0.999":1.3e-10,"0.9999":1.600000000000014e-10},"warnings":["The coronagraph cannot see 2:piston: unconstrained, and the rest share the part."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	f51b5464d6ccdac8c861323a477991e7dc0ff11f3b0f243395b62acec6b86e3d	0a1c857127ede2d68983e6fa5f17dd3faabad0058fd00538b27cc4f864c07d7d	2	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4	12	validation	4	3	3	\N	\N	1e-10	4e-11	5.302883445709755e-11	1.6975052731045255e-22	1.3028834457097555e-11	4.903089986991944e-11	7e-11	9.999999999999999e-11	0.99	\N	\N	\N	\N	{"draws":1000,"e2e":0,"quadratic":false}	{"details":{"agrees":true,"checks":[{"agrees":true,"at":"tolerances","e2e":null,"empirical":{"agrees":true,"draws":1000,"mean":5.326324510771732e-11,"mean_score":0.5689469508583757,"model":"quadratic","probability":0.991,"std":1.2601695801005034e-11,"std_score":-0.732983129088629},"mean":5.302883445709755e-11,"optics":null,"statistics":{"agrees":true,"draws":1000,"mean":5.326324510771732e-11,"mean_score":0.5689469508583757,"std":1.2601695801005034e-11,"std_score":-0.732983129088629},"std":1.3028834457097555e-11}],"departure_pm":null,"e2e":null,"empirical":{"agrees":true,"draws":1000,"mean":5.326324510771732e-11,"mean_score":0.5689469508583757,"model":"quadratic","probability":0.991,"std":1.2601695801005034e-11,"std_score":-0.732983129088629},"hockey_stick":[{"quadratic":4.0001453337456786e-11,"wavefront_pm":0.15811388300841897},{"quadratic":4.000459585657229e-11,"wavefront_pm":0.28117066259517454},{"quadratic":4.0014533374567905e-11,"wavefront_pm":0.5},{"quadratic":4.004595856572295e-11,"wavefront_pm":0.8891397050194615},{"quadratic":4.014533374567906e-11,"wavefront_pm":1.5811388300841895},{"quadratic":4.045958565722951e-11,"wavefront_pm":2.8117066259517456},{"quadratic":4.1453337456790677e-11,"wavefront_pm":5.0},{"quadratic":4.459585657229508e-11,"wavefront_pm":8.891397050194614},{"quadratic":5.4533374567906744e-11,"wavefront_pm":15.811388300841898},{"quadratic":8.595856572295079e-11,"wavefront_pm":28.117066259517454},{"quadratic":1.8533374567906747e-10,"wavefront_pm":50.0},{"quadratic":4.995856572295078e-10,"wavefront_pm":88.91397050194614},{"quadratic":1.4933374567906749e-09,"wavefront_pm":158.11388300841898},{"quadratic":4.635856572295079e-09,"wavefront_pm":281.1706625951746},{"quadratic":1.4573374567906747e-08,"wavefront_pm":500.0},{"quadratic":4.5998565722950784e-08,"wavefront_pm":889.1397050194614},{"quadratic":1.4537374567906747e-07,"wavefront_pm":1581.1388300841897},{"quadratic":4.5962565722950783e-07,"wavefront_pm":2811.7066259517455},{"quadratic":1.4533774567906746e-06,"wavefront_pm":5000.0},{"quadratic":4.5958965722950785e-06,"wavefront_pm":8891.397050194615},{"quadratic":1.4533414567906745e-05,"wavefront_pm":15811.388300841896},{"quadratic":4.595860572295078e-05,"wavefront_pm":28117.066259517454},{"quadratic":0.00014533378567906747,"wavefront_pm":50000.0},{"quadratic":0.0004595856972295078,"wavefront_pm":88913.97050194614},{"quadratic":0.0014533374967906749,"wavefront_pm":158113.88300841898}],"model":"quadratic","optics":null},"quantiles":{"0.999":1.3e-10,"0.9999":1.600000000000014e-10},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	070085a20b71978a0a845906a95ac43c5864f0088f2f847d03d110a27d98dd09	a48230261237095346d605b69f97a779a75620bcb697378ff11213e70644f5a0	2	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
5	14	budget	2	\N	\N	\N	\N	0.01	6.590254498764523e-05	6.590369405354232e-05	2.9106560690672524e-16	1.7060644973350956e-08	6.590360750654088e-05	6.592561316627222e-05	6.594376391734949e-05	1	0.9999998714790255	64333.84907852049	166097.82253212426	388547.7246477664	{}	{"details":{"confidence":null,"confidence_factor":1.0,"cross_term":0.0,"eigenmodes":[{"contrast":2.215126100097812e-10,"cumulative":6.590276950025524e-05,"eigenvalue":8.421118713736812e-14,"mode":1,"pupil_rms_pm":18.873256782006344,"sigma_pm":50.937688519414515},{"contrast":5.343753396048684e-11,"cumulative":6.59028229377892e-05,"eigenvalue":3.174073738819808e-14,"mode":2,"pupil_rms_pm":18.113335927110064,"sigma_pm":47.81619801831898},{"contrast":7.023318075477956e-11,"cumulative":6.590289317096996e-05,"eigenvalue":2.929670539939198e-14,"mode":3,"pupil_rms_pm":19.95359491950371,"sigma_pm":52.743607646915535},{"contrast":7.723131958364374e-11,"cumulative":6.590297040228954e-05,"eigenvalue":2.5226178738033635e-14,"mode":4,"pupil_rms_pm":19.989902850176914,"sigma_pm":52.54909934546676},{"contrast":8.321449195601901e-11,"cumulative":6.59030536167815e-05,"eigenvalue":1.6205518161873965e-14,"mode":5,"pupil_rms_pm":28.82752510922511,"sigma_pm":75.65364612184179},{"contrast":6.139178158049781e-10,"cumulative":6.59036675345973e-05,"eigenvalue":1.5632741612703937e-14,"mode":6,"pupil_rms_pm":28.07229011022622,"sigma_pm":74.20833579872179},{"contrast":2.6518945024489743e-11,"cumulative":6.590369405354232e-05,"eigenvalue":1.377347700907496e-15,"mode":7,"pupil_rms_pm":53.902623451226304,"sigma_pm":142.4961744537267}],"model_check":{"agrees":false,"doubted":[],"estimates":{"agrees":true,"difference":-6.307867290742655e-11,"exact_excess":1.0829872241867522e-09,"model_excess":1.1460658970941787e-09,"scatter":6.31814807993539e-11},"method":"the exact form for pistons","skipped":null,"tail":1.0,"tolerances":{"agrees":false,"difference":-0.006559661373395251,"exact_excess":0.0012187369338794234,"model_excess":0.007778398307274674,"scatter":0.006468714133137512},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00778 above the floor, but exact propagation gives 0.00122, for a mean contrast of 0.00218. Do not rely on these figures; `budget validate` measures it further."]},"notes":[],"raw_estimates":{"cophasing":[4.884384411632122e-10,7.655471912067107e-11],"jitter":[0.0,3e-12],"structure/thermal":[0.0,2.5825454969346477e-10]},"reserve":0.1},"quantiles":{"0.999":6.59571541860848e-05,"0.9999":6.596825212703548e-05},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00778 above the floor, but exact propagation gives 0.00122, for a mean contrast of 0.00218. Do not rely on these figures; `budget validate` measures it further."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	ee8c1ed74ca2e52423d7c8773b4e6b1b66780db3538be4116e967211bb5e0ad0	2f3543106c01d6f0e9ac2a5c33100af1f6b004af1dfb6a27e918a1235c464443	2	23885.737612699464	0	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
6	17	budget	2	\N	\N	\N	\N	0.01	6.590254498764523e-05	6.590369405354232e-05	2.9106560690672524e-16	1.7060644973350956e-08	6.590360750654088e-05	6.592561316627222e-05	6.594376391734949e-05	1	0.9999998714790255	1000	164812.5846304258	388547.7246477664	{}	{"details":{"confidence":null,"confidence_factor":1.0,"cross_term":0.0,"eigenmodes":[{"contrast":2.215126100097812e-10,"cumulative":6.590276950025524e-05,"eigenvalue":8.421118713736812e-14,"mode":1,"pupil_rms_pm":18.873256782006344,"sigma_pm":50.937688519414515},{"contrast":5.343753396048684e-11,"cumulative":6.59028229377892e-05,"eigenvalue":3.174073738819808e-14,"mode":2,"pupil_rms_pm":18.113335927110064,"sigma_pm":47.81619801831898},{"contrast":7.023318075477956e-11,"cumulative":6.590289317096996e-05,"eigenvalue":2.929670539939198e-14,"mode":3,"pupil_rms_pm":19.95359491950371,"sigma_pm":52.743607646915535},{"contrast":7.723131958364374e-11,"cumulative":6.590297040228954e-05,"eigenvalue":2.5226178738033635e-14,"mode":4,"pupil_rms_pm":19.989902850176914,"sigma_pm":52.54909934546676},{"contrast":8.321449195601901e-11,"cumulative":6.59030536167815e-05,"eigenvalue":1.6205518161873965e-14,"mode":5,"pupil_rms_pm":28.82752510922511,"sigma_pm":75.65364612184179},{"contrast":6.139178158049781e-10,"cumulative":6.59036675345973e-05,"eigenvalue":1.5632741612703937e-14,"mode":6,"pupil_rms_pm":28.07229011022622,"sigma_pm":74.20833579872179},{"contrast":2.6518945024489743e-11,"cumulative":6.590369405354232e-05,"eigenvalue":1.377347700907496e-15,"mode":7,"pupil_rms_pm":53.902623451226304,"sigma_pm":142.4961744537267}],"model_check":{"agrees":false,"doubted":[],"estimates":{"agrees":true,"difference":-6.307867290742655e-11,"exact_excess":1.0829872241867522e-09,"model_excess":1.1460658970941787e-09,"scatter":6.31814807993539e-11},"method":"the exact form for pistons","skipped":null,"tail":1.0,"tolerances":{"agrees":false,"difference":-0.005672925613116714,"exact_excess":0.0012114039232068476,"model_excess":0.006884329536323562,"scatter":0.00559911466029301},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00688 above the floor, but exact propagation gives 0.00121, for a mean contrast of 0.00217. Do not rely on these figures; `budget validate` measures it further."]},"notes":[],"raw_estimates":{"cophasing":[4.884384411632122e-10,7.655471912067107e-11],"jitter":[0.0,3e-12],"structure/thermal":[0.0,2.5825454969346477e-10]},"reserve":0.1},"quantiles":{"0.999":6.59571541860848e-05,"0.9999":6.596825212703548e-05},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00688 above the floor, but exact propagation gives 0.00121, for a mean contrast of 0.00217. Do not rely on these figures; `budget validate` measures it further."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	53757e2283b61c7c6b1eb370cf5edaa1756a1a753e85e45b0b6226a2741bce25	1997e33dee4985a2eb83f95f6729b6b52767f46c1762de75f4fc902762f511f3	2	23885.737612699464	0	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
7	21	allocation	20	\N	\N	segment	\N	0.01	5.0270100181804074e-05	0.010000000000000002	3.580480366487896e-05	0.005983711529216541	0.008790233129851622	0.01797256787440963	0.029153919332357572	0.583766935196933	\N	114957.9166893931	212713.8775866782	226099.15250968235	{"basis":"segment","target":0.01}	{"details":{"basis":"segment","eigenmodes":[{"contrast":0.0022044203952645094,"cumulative":0.0022546904954463135,"eigenvalue":1.2385441567818088e-13,"mode":1,"pupil_rms_pm":49452.37627729605,"sigma_pm":133410.94574022203},{"contrast":0.00206245331760683,"cumulative":0.004317143813053143,"eigenvalue":4.463291514226098e-14,"mode":2,"pupil_rms_pm":81437.16311717086,"sigma_pm":214963.35769352078},{"contrast":0.001897313507084095,"cumulative":0.0062144573201372375,"eigenvalue":4.19827292253234e-14,"mode":3,"pupil_rms_pm":80426.2469409468,"sigma_pm":212585.78214104794},{"contrast":0.0017826452391298763,"cumulative":0.007997102559267114,"eigenvalue":3.653523808179866e-14,"mode":4,"pupil_rms_pm":84012.19583902133,"sigma_pm":220890.2216267032},{"contrast":0.001081137164180259,"cumulative":0.009078239723447373,"eigenvalue":2.1617574482455454e-14,"mode":5,"pupil_rms_pm":85204.14283666032,"sigma_pm":223633.52854707363},{"contrast":0.000876863477691815,"cumulative":0.009955103201139189,"eigenvalue":1.9404720239928668e-14,"mode":6,"pupil_rms_pm":80416.38951416132,"sigma_pm":212575.0539094261},{"contrast":4.489679886080757e-05,"cumulative":0.009999999999999997,"eigenvalue":1.0477111766129364e-15,"mode":7,"pupil_rms_pm":78287.72612422574,"sigma_pm":207007.89065068666}],"estimate":null,"estimate_quantile":null,"model_check":{"agrees":false,"doubted":[],"method":"the exact form for pistons","skipped":null,"tail":1.0,"tolerances":{"agrees":false,"difference":-0.008180745892808884,"exact_excess":0.0017689840070093143,"model_excess":0.009949729899818198,"scatter":0.008227073501723492},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00995 above the floor, but exact propagation gives 0.00177, for a mean contrast of 0.00182. Do not rely on these figures; `budget validate` measures it further."]},"notes":[],"scale":1.0},"quantiles":{"0.999":0.03971298425018232,"0.9999":0.0500243694043585},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00995 above the floor, but exact propagation gives 0.00177, for a mean contrast of 0.00182. Do not rely on these figures; `budget validate` measures it further."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	56ee0c6b732d32d51c421b3b02918883605ec301340f6c25c058875bb0d78134	559d597ab450ec920bfd6431985377b99f307ab6299bef5d0b04a6874df5cd47	2	\N	0	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
8	22	allocation	2	\N	\N	segment	\N	0.01	6.590254498764523e-05	0.01	3.4692530679511686e-05	0.005890036560116727	0.008829404418785651	0.01785556983569813	0.02875320837561599	0.5821136714582464	\N	138282.04357801293	250374.2961296949	270351.6143374157	{"basis":"segment","target":0.01}	{"details":{"basis":"segment","eigenmodes":[{"contrast":0.0020897146607743015,"cumulative":0.002155617205761947,"eigenvalue":8.421118713736812e-14,"mode":1,"pupil_rms_pm":58366.84459955356,"sigma_pm":157528.30496682695},{"contrast":0.0020416471746513925,"cumulative":0.004197264380413339,"eigenvalue":3.174073738819808e-14,"mode":2,"pupil_rms_pm":96073.86008716616,"sigma_pm":253619.03167911666},{"contrast":0.001835039633664064,"cumulative":0.006032304014077403,"eigenvalue":2.929670539939198e-14,"mode":3,"pupil_rms_pm":94681.39577756987,"sigma_pm":250272.6155612804},{"contrast":0.001748162387716344,"cumulative":0.007780466401793747,"eigenvalue":2.5226178738033635e-14,"mode":4,"pupil_rms_pm":100140.68510672606,"sigma_pm":263248.0432564923},{"contrast":0.0011566355962336768,"cumulative":0.008937101998027424,"eigenvalue":1.6205518161873965e-14,"mode":5,"pupil_rms_pm":101799.18742632502,"sigma_pm":267157.1587176481},{"contrast":0.0009792727076819003,"cumulative":0.009916374705709325,"eigenvalue":1.5632741612703937e-14,"mode":6,"pupil_rms_pm":94680.25127256669,"sigma_pm":250284.67048302977},{"contrast":8.36252942906786e-05,"cumulative":0.010000000000000004,"eigenvalue":1.377347700907496e-15,"mode":7,"pupil_rms_pm":93208.11672226123,"sigma_pm":246403.59245179727}],"estimate":null,"estimate_quantile":null,"model_check":{"agrees":false,"doubted":[],"method":"the exact form for pistons","skipped":null,"tail":1.0,"tolerances":{"agrees":false,"difference":-0.008711190272978042,"exact_excess":0.001222907182034314,"model_excess":0.009934097455012355,"scatter":0.008712693515989673},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00993 above the floor, but exact propagation gives 0.00122, for a mean contrast of 0.00129. Do not rely on these figures; `budget validate` measures it further."]},"notes":[],"scale":1.0},"quantiles":{"0.999":0.038997597170446825,"0.9999":0.04897398326108156},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00993 above the floor, but exact propagation gives 0.00122, for a mean contrast of 0.00129. Do not rely on these figures; `budget validate` measures it further."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	af1d0fe91926be5e2e829340a735d106c97acc0862bf541d8d73bf3117702da5	accf41558868669c27e387605ffe7a3485789b6c4676e28dade47da09da7fb90	2	\N	0	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
9	26	allocation	25	\N	\N	segment	\N	1e-10	2e-11	9.999999999999999e-11	2.25400601320247e-21	4.7476373210287135e-11	9.055077281373157e-11	1.6332442935695511e-10	2.5120416639245916e-10	0.5822387079353206	\N	12.52250512323458	22.438220087819193	24.48963452250801	{"basis":"segment","target":1e-10}	{"details":{"basis":"segment","eigenmodes":[{"contrast":1.6767124300437564e-11,"cumulative":3.676712430043756e-11,"eigenvalue":8.276252452904032e-14,"mode":1,"pupil_rms_pm":5.273683709220238,"sigma_pm":14.233523645270349},{"contrast":1.627799876703589e-11,"cumulative":5.3045123067473455e-11,"eigenvalue":3.121548280859411e-14,"mode":2,"pupil_rms_pm":8.652219650146094,"sigma_pm":22.835760387064216},{"contrast":1.507321356669564e-11,"cumulative":6.81183366341691e-11,"eigenvalue":2.995850894859504e-14,"mode":3,"pupil_rms_pm":8.486280876536611,"sigma_pm":22.430700108770875},{"contrast":1.429174766460588e-11,"cumulative":8.241008429877496e-11,"eigenvalue":2.5324407230365507e-14,"mode":4,"pupil_rms_pm":9.036775611733486,"sigma_pm":23.755984078867055},{"contrast":8.044966914219768e-12,"cumulative":9.045505121299473e-11,"eigenvalue":1.5988059310186222e-14,"mode":5,"pupil_rms_pm":8.486373559088678,"sigma_pm":22.431806800895497},{"contrast":8.88779429443762e-12,"cumulative":9.934284550743234e-11,"eigenvalue":1.530338371988048e-14,"mode":6,"pupil_rms_pm":9.179865379350781,"sigma_pm":24.099235364433206},{"contrast":6.571544925676673e-13,"cumulative":1e-10,"eigenvalue":1.3348953079022811e-15,"mode":7,"pupil_rms_pm":8.393230218087519,"sigma_pm":22.18759027163537}],"estimate":null,"estimate_quantile":null,"model_check":{"agrees":true,"doubted":[],"method":"the exact form for pistons","skipped":null,"tail":1.0,"tolerances":{"agrees":true,"difference":-2.634691937004318e-18,"exact_excess":7.999999736530806e-11,"model_excess":8e-11,"scatter":2.450361941884582e-18},"warnings":[]},"notes":[],"scale":1.0},"quantiles":{"0.999":3.3375825774880485e-10,"0.9999":4.140726591490866e-10},"warnings":["The floor of 2e-11 is assumed, not computed: wavefront control must reach it. Checks against exact optics cover only the light that the errors add."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	7c83a07ce187a04d5a93c900877c28fc03120d3efddb31b5d201c832ff3a39e2	76955ba12754b07f7df38cfcf4d4b317552740fe18826a9a8f48739462103634	2	\N	1	\N	\N	1	\N	\N	\N	\N	\N	\N	\N	\N
10	29	evaluation	27	\N	\N	\N	\N	\N	6.590254498764523e-05	6.590314968619085e-05	3.7049781434436316e-16	1.924831977977203e-08	6.59031142846519e-05	6.592784002750304e-05	6.594808410892973e-05	\N	\N	\N	\N	\N	{"metric":"stability","zones":[4.0,7.0,10.0]}	{"details":{"approximate":false,"binding_zone":null,"contributions":{"modes":[{"contrast":0.0,"mode":"piston"},{"contrast":3.9705385334866373e-11,"mode":"global:tip"},{"contrast":0.0,"mode":"global:tilt"},{"contrast":0.0,"mode":"global:defocus"}],"segments":[{"contrast":0.0,"segment":1},{"contrast":0.0,"segment":2},{"contrast":0.0,"segment":3},{"contrast":0.0,"segment":4},{"contrast":0.0,"segment":5},{"contrast":0.0,"segment":6},{"contrast":0.0,"segment":7}]},"eigenmodes":[{"contrast":2.8124383282987437e-11,"cumulative":6.590257311202852e-05,"eigenvalue":8.973152337133886e-14,"mode":1,"pupil_rms_pm":9.189540165377412,"sigma_pm":16.683166011801156},{"contrast":-8.378524395479103e-12,"cumulative":6.590256473350412e-05,"eigenvalue":3.200966137617491e-14,"mode":2,"pupil_rms_pm":6.727140257049609,"sigma_pm":16.15742415673056},{"contrast":-1.7973841702158258e-13,"cumulative":6.59025645537657e-05,"eigenvalue":2.9297292574730993e-14,"mode":3,"pupil_rms_pm":7.227692554182528,"sigma_pm":19.100475323451075},{"contrast":1.5071244040191165e-11,"cumulative":6.590257962500974e-05,"eigenvalue":2.5408250857483526e-14,"mode":4,"pupil_rms_pm":7.12161609838164,"sigma_pm":18.29365097661089},{"contrast":1.2781970932366899e-10,"cumulative":6.590270744471906e-05,"eigenvalue":1.9974594611238405e-14,"mode":5,"pupil_rms_pm":32.091623636687515,"sigma_pm":38.6098587531063},{"contrast":1.1256540966199596e-11,"cumulative":6.590271870126002e-05,"eigenvalue":1.9148839420266228e-14,"mode":6,"pupil_rms_pm":17.335668964923062,"sigma_pm":22.113119453919513},{"contrast":2.0383132040818623e-12,"cumulative":6.590272073957323e-05,"eigenvalue":1.023452195883764e-14,"mode":7,"pupil_rms_pm":6.925113737928351,"sigma_pm":8.016267740633571},{"contrast":2.0800004939101e-12,"cumulative":6.590272281957373e-05,"eigenvalue":6.1533639201275954e-15,"mode":8,"pupil_rms_pm":8.450399009608766,"sigma_pm":11.942374314560972},{"contrast":4.3778235719013827e-10,"cumulative":6.590316060193092e-05,"eigenvalue":4.124069730765062e-15,"mode":9,"pupil_rms_pm":39.68736019855092,"sigma_pm":59.02103382433464},{"contrast":-1.0915740069928397e-11,"cumulative":6.590314968619085e-05,"eigenvalue":2.8657855190027257e-16,"mode":10,"pupil_rms_pm":9.055816942148502,"sigma_pm":19.137437314341046}],"estimate":1.3046687869836594e-07,"flux_ratio_noise":null,"metric":"stability","model_check":{"agrees":true,"doubted":[],"estimates":{"agrees":true,"difference":-1.6838021629026736e-12,"exact_excess":1.3046519489620304e-07,"is_rms":true,"model_excess":1.3046687869836594e-07,"scatter":9.598439763674385e-11},"method":"exact propagation of seeded draws, pixel by pixel","skipped":null,"tail":1.0,"warnings":[]},"stability":8.737924753323742e-08,"zones":[{"binds":false,"estimate":1.3046687869836594e-07,"floor":5.611242925023793e-05,"inner":4.0,"margin":null,"mean":5.6111872736545635e-05,"name":"4-7","outer":7.0,"pixels":214,"probability":null,"quantiles":{"0.5":5.611178297173391e-05,"0.9":5.615604842505897e-05,"0.99":5.619235443331396e-05,"0.999":5.6219022979709374e-05,"0.9999":5.624105356773641e-05},"stability":1.3046687869836594e-07,"std":3.442571648197248e-08,"target":null,"terms":[]},{"binds":false,"estimate":3.887198556795211e-08,"floor":7.228999854802683e-05,"inner":7.0,"margin":null,"mean":7.229136086675207e-05,"name":"7-10","outer":10.0,"pixels":328,"probability":null,"quantiles":{"0.5":7.229135385298424e-05,"0.9":7.230868947335658e-05,"0.99":7.232283957820847e-05,"0.999":7.233319490975332e-05,"0.9999":7.234172497948006e-05},"stability":3.887198556795211e-08,"std":1.3518077592822794e-08,"target":null,"terms":[]}]},"quantiles":{"0.999":6.596293428621518e-05,"0.9999":6.597518920799833e-05},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	f6c66fccc3cf14a90becc4b089d6d4362f6cb8d74f90e9a1b649235a20992d07	626362e92b46a32bdefd936d9f9a1c628ebe7f4befcb3ad5324d45728e30f9fe	2	\N	1	\N	\N	\N	stability	8.737924753323742e-08	\N	2	\N	\N	\N	\N
11	31	budget	2	\N	\N	\N	\N	5e-07	6.590254498764523e-05	6.590336823535521e-05	1.3764062031304798e-16	1.1732033937602123e-08	6.590332661858966e-05	6.591842996004804e-05	6.593084437805862e-05	\N	0.6464038221468117	87.46634762989179	103.74720629136088	1301.2349777443078	{}	{"details":{"approximate":false,"binding_zone":"7-10","confidence":null,"confidence_factor":1.0,"cross_term":0.0,"eigenmodes":[{"contrast":1.1422995701271413e-10,"cumulative":6.590265921760224e-05,"eigenvalue":8.421118713736812e-14,"mode":1,"pupil_rms_pm":13.46498449404834,"sigma_pm":36.34111451980509},{"contrast":1.7813370935872683e-11,"cumulative":6.590267703097317e-05,"eigenvalue":3.174073738819808e-14,"mode":2,"pupil_rms_pm":12.924312252987637,"sigma_pm":34.11803747395315},{"contrast":3.087659427277281e-11,"cumulative":6.590270790756745e-05,"eigenvalue":2.929670539939198e-14,"mode":3,"pupil_rms_pm":14.34853606389172,"sigma_pm":37.927679674492744},{"contrast":4.314639137702137e-11,"cumulative":6.590275105395883e-05,"eigenvalue":2.5226178738033635e-14,"mode":4,"pupil_rms_pm":14.28535862279362,"sigma_pm":37.553095434286135},{"contrast":3.735791512532461e-11,"cumulative":6.590278841187395e-05,"eigenvalue":1.6205518161873965e-14,"mode":5,"pupil_rms_pm":20.497959808883895,"sigma_pm":53.79391368927411},{"contrast":5.68525267701329e-10,"cumulative":6.590335693714165e-05,"eigenvalue":1.5632741612703937e-14,"mode":6,"pupil_rms_pm":19.300933279223386,"sigma_pm":51.021492453569955},{"contrast":1.1298213552312783e-11,"cumulative":6.590336823535521e-05,"eigenvalue":1.377347700907496e-15,"mode":7,"pupil_rms_pm":36.38990745972199,"sigma_pm":96.19981866796401}],"flux_ratio_noise":null,"metric":"stability","model_check":{"agrees":false,"doubted":[],"estimates":{"agrees":true,"difference":3.029582598713553e-13,"exact_excess":1.9785109235127558e-07,"is_rms":true,"model_excess":1.978507893930157e-07,"scatter":1.6806363147280493e-10},"method":"exact propagation of seeded draws, pixel by pixel","skipped":null,"tail":1.0,"tolerances":{"agrees":false,"difference":-2.826874421466983e-08,"exact_excess":6.415939948541676e-07,"is_rms":true,"model_excess":6.698627390688374e-07,"scatter":8.988915084608977e-08},"warnings":["The quadratic model does not hold at the tolerances in the zone 4-7 \\u03bb/D: it gives a stability of 6.7e-07, but exact propagation gives 6.42e-07, and single draws differ by 9e-08. Do not rely on these figures; `budget validate` measures it further."]},"notes":["drift: Their own light, not their beat with the static field, limits 1:piston.","drift: Its tolerances are bound in the zone 7-10 \\u03bb/D."],"raw_estimates":{},"reserve":0.0,"stability":1.9575521810047274e-07,"zones":[{"binds":false,"estimate":2.2168656897394452e-07,"floor":5.611242925023793e-05,"inner":4.0,"margin":0.7783134310260554,"mean":5.611218567517087e-05,"name":"4-7","outer":7.0,"pixels":214,"probability":null,"quantiles":{"0.5":5.611212378756663e-05,"0.9":5.6134168854837e-05,"0.99":5.6152291981203356e-05,"0.999":5.616562818213372e-05,"0.9999":5.617666019981685e-05},"stability":2.2168656897394452e-07,"std":1.7122810051636753e-08,"target":1e-06,"terms":[{"allocation":1e-06,"combine":"rss","estimate":2.2168656897394452e-07,"margin":0.7783134310260554,"name":"total","note":"","owner":"","requirement":"","rows_over":0,"share":1.0,"unallocated":0.0,"zone":"4-7"},{"allocation":8.366600265340756e-07,"basis":"segment","estimate":1.978507893930157e-07,"margin":0.7635230761380738,"name":"drift","note":"","owner":"","requirement":"","rows_over":0,"share":0.7,"zone":"4-7"},{"allocation":5.47722557505166e-07,"estimate":1e-07,"margin":0.8174258141649446,"name":"other","note":"","owner":"","requirement":"","share":0.3,"zone":"4-7"}]},{"binds":true,"estimate":1.7679808892659414e-07,"floor":7.228999854802683e-05,"inner":7.0,"margin":0.6464038221468117,"mean":7.229151783254865e-05,"name":"7-10","outer":10.0,"pixels":328,"probability":null,"quantiles":{"0.5":7.229148926695885e-05,"0.9":7.233068997303566e-05,"0.99":7.236271814605628e-05,"0.999":7.238617446753372e-05,"0.9999":7.240550734623796e-05},"stability":1.7679808892659414e-07,"std":3.055189476835681e-08,"target":5e-07,"terms":[{"allocation":5e-07,"combine":"rss","estimate":1.7679808892659414e-07,"margin":0.6464038221468117,"name":"total","note":"","owner":"","requirement":"","rows_over":0,"share":1.0,"unallocated":0.0,"zone":"7-10"},{"allocation":4.183300132670378e-07,"basis":"segment","estimate":1.4579974021957614e-07,"margin":0.6514719585120803,"name":"drift","note":"","owner":"","requirement":"","rows_over":0,"share":0.7,"zone":"7-10"},{"allocation":2.73861278752583e-07,"estimate":1e-07,"margin":0.6348516283298893,"name":"other","note":"","owner":"","requirement":"","share":0.3,"zone":"7-10"}]}]},"quantiles":{"0.999":6.593997860343507e-05,"0.9999":6.594753392363878e-05},"warnings":["The quadratic model does not hold at the tolerances in the zone 4-7 \\u03bb/D: it gives a stability of 6.7e-07, but exact propagation gives 6.42e-07, and single draws differ by 9e-08. Do not rely on these figures; `budget validate` measures it further."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	2afcc3644bfc19014cad9c5c7cbb89e5c0172f72f4b497501dab815405545b63	aec1e07fb80b23573b56e37aca2b1b81da283aacdc93173bc4bbb270d479a512	2	\N	0	\N	\N	\N	stability	1.9575521810047274e-07	\N	2	7-10	\N	\N	\N
12	32	validation	2	11	0	\N	\N	5e-07	6.590254498764523e-05	6.590336823535521e-05	1.3764062031304798e-16	1.1732033937602123e-08	6.590332661858966e-05	6.591842996004804e-05	6.593084437805862e-05	\N	\N	\N	\N	\N	{"draws":1000,"e2e":0,"quadratic":false}	{"details":{"agrees":false,"approximate":false,"binding_zone":"7-10","checks":[{"agrees":true,"at":"estimates","e2e":null,"empirical":{"agrees":true,"draws":1000,"mean":6.590374989190754e-05,"mean_score":1.0287252796306585,"model":"exact non-linear piston","std":1.2053511925861393e-08,"std_score":1.2246356139284162},"mean":6.590336823535521e-05,"optics":{"agrees":true,"draw_by_draw":{"agrees":true,"difference":-3.039084132361322e-11,"exact_excess":1.2049042623162302e-09,"model_excess":1.2352951036398434e-09,"scatter":3.0632589769482306e-11},"draws":1000,"mean":{"agrees":true,"difference":-3.055669143129955e-11,"exact_excess":7.926910185460485e-10,"model_excess":8.23247709977348e-10,"scatter":3.091263690017436e-11},"model":"exact non-linear piston"},"statistics":{"agrees":true,"draws":1000,"mean":6.590378028274888e-05,"mean_score":1.1106414069888169,"std":1.2053910919485164e-08,"std_score":1.226155536969013},"std":1.1732033937602123e-08},{"agrees":true,"at":"tolerances","e2e":null,"empirical":{"agrees":true,"draws":1000,"mean":6.601140725966253e-05,"mean_score":-3.2836095367599696,"model":"exact non-linear piston","std":1.5468777531510438e-07,"std_score":-2.3754131037820834},"mean":6.603004877987904e-05,"optics":{"agrees":true,"draw_by_draw":{"agrees":true,"difference":-1.3160438644758178e-08,"exact_excess":1.0886227201731103e-07,"model_excess":1.220227106620692e-07,"scatter":1.3160499588193395e-08},"draws":1000,"mean":{"agrees":true,"difference":-1.3828048449665266e-08,"exact_excess":1.1367574378414422e-07,"model_excess":1.2750379223380948e-07,"scatter":1.383057033971924e-08},"model":"exact non-linear piston"},"statistics":{"agrees":true,"draws":1000,"mean":6.602456769830731e-05,"mean_score":-0.9654648071428699,"std":1.7317634587439213e-07,"std_score":-0.6073240825870109},"std":1.7952701827756963e-07}],"confidence":null,"confidence_factor":1.0,"departure_pm":8254.204683412156,"e2e":null,"empirical":{"agrees":true,"draws":1000,"mean":6.590374989190754e-05,"mean_score":1.0287252796306585,"model":"exact non-linear piston","std":1.2053511925861393e-08,"std_score":1.2246356139284162},"estimate_quantile":null,"flux_ratio_noise":null,"hockey_stick":[{"exact":6.590254499110263e-05,"quadratic":6.590254499136837e-05,"wavefront_pm":0.15811388300841897},{"exact":6.590254499857851e-05,"quadratic":6.590254499941881e-05,"wavefront_pm":0.28117066259517454},{"exact":6.590254502221931e-05,"quadratic":6.590254502487656e-05,"wavefront_pm":0.5},{"exact":6.590254509697806e-05,"quadratic":6.590254510538098e-05,"wavefront_pm":0.8891397050194615},{"exact":6.590254533338604e-05,"quadratic":6.59025453599584e-05,"wavefront_pm":1.5811388300841895},{"exact":6.590254608097366e-05,"quadratic":6.590254616500285e-05,"wavefront_pm":2.8117066259517456},{"exact":6.590254844505332e-05,"quadratic":6.590254871077692e-05,"wavefront_pm":5.0},{"exact":6.590255592092958e-05,"quadratic":6.590255676122144e-05,"wavefront_pm":8.891397050194614},{"exact":6.590257956172577e-05,"quadratic":6.590258221896224e-05,"wavefront_pm":15.811388300841898},{"exact":6.590265432048476e-05,"quadratic":6.590266272340731e-05,"wavefront_pm":28.117066259517454},{"exact":6.59028907284118e-05,"quadratic":6.590291730081547e-05,"wavefront_pm":50.0},{"exact":6.5903638315653e-05,"quadratic":6.590372234526609e-05,"wavefront_pm":88.91397050194614},{"exact":6.590600239143438e-05,"quadratic":6.59062681193477e-05,"wavefront_pm":158.11388300841898},{"exact":6.591347822895941e-05,"quadratic":6.591431856385378e-05,"wavefront_pm":281.1706625951746},{"exact":6.593711863790353e-05,"quadratic":6.593977630466985e-05,"wavefront_pm":500.0},{"exact":6.601187352451814e-05,"quadratic":6.602028074973083e-05,"wavefront_pm":889.1397050194614},{"exact":6.624824272956581e-05,"quadratic":6.62748581578914e-05,"wavefront_pm":1581.1388300841897},{"exact":6.699544281382488e-05,"quadratic":6.707990260850118e-05,"wavefront_pm":2811.7066259517455},{"exact":6.935564900675595e-05,"quadratic":6.962567669010697e-05,"wavefront_pm":5000.0},{"exact":7.679285321626446e-05,"quadratic":7.767612119620468e-05,"wavefront_pm":8891.397050194615},{"exact":0.0001000488996098002,"quadratic":0.00010313386201226267,"wavefront_pm":15811.388300841896},{"exact":0.00017102168385483554,"quadratic":0.0001836383070732396,"wavefront_pm":28117.066259517454},{"exact":0.00037143841322495857,"quadratic":0.00043821571523381954,"wavefront_pm":50000.0},{"exact":0.0008111833531145125,"quadratic":0.0012432601658435888,"wavefront_pm":88913.97050194614},{"exact":0.001215383601488818,"quadratic":0.003789034247449389,"wavefront_pm":158113.88300841898}],"metric":"stability","model":"exact non-linear piston","optics":{"agrees":true,"draw_by_draw":{"agrees":true,"difference":-3.039084132361322e-11,"exact_excess":1.2049042623162302e-09,"model_excess":1.2352951036398434e-09,"scatter":3.0632589769482306e-11},"draws":1000,"mean":{"agrees":true,"difference":-3.055669143129955e-11,"exact_excess":7.926910185460485e-10,"model_excess":8.23247709977348e-10,"scatter":3.091263690017436e-11},"model":"exact non-linear piston"},"pairs":[{"agrees":true,"at":"estimates","closed_form":1.978507893930157e-07,"draws":1000,"optics":{"agrees":true,"difference":-2.764657530521946e-13,"exact_excess":1.9785051292726266e-07,"is_rms":true,"model_excess":1.978507893930157e-07,"scatter":1.4985644866607905e-10},"sampled":1.9588723389288317e-07,"score":-0.7566318507790595,"zone":"4-7"},{"agrees":true,"at":"estimates","closed_form":1.4579974021957614e-07,"draws":1000,"optics":{"agrees":true,"difference":8.092846911052613e-13,"exact_excess":1.4580054950426725e-07,"is_rms":true,"model_excess":1.4579974021957614e-07,"scatter":1.334353887709658e-10},"sampled":1.4393749303344048e-07,"score":-0.9563489669607859,"zone":"7-10"},{"agrees":false,"at":"tolerances","closed_form":6.698627390688374e-07,"draws":1000,"optics":{"agrees":false,"difference":-2.822895779179095e-08,"exact_excess":6.416337812770464e-07,"is_rms":true,"model_excess":6.698627390688374e-07,"scatter":9.033597654395054e-08},"sampled":6.564211816119613e-07,"score":-0.867967126066545,"zone":"4-7"},{"agrees":false,"at":"tolerances","closed_form":4.183300132670378e-07,"draws":1000,"optics":{"agrees":false,"difference":-1.4774018368846991e-08,"exact_excess":4.035559948981908e-07,"is_rms":true,"model_excess":4.183300132670378e-07,"scatter":7.785898226973749e-08},"sampled":4.132218432984813e-07,"score":-0.6848334958489632,"zone":"7-10"}],"reserve":0.0,"stability":1.9575521810047274e-07,"zones":[{"binds":false,"estimate":2.2168656897394452e-07,"floor":5.611242925023793e-05,"inner":4.0,"margin":0.7783134310260554,"mean":5.611218567517087e-05,"name":"4-7","outer":7.0,"pixels":214,"probability":null,"quantiles":{"0.5":5.611212378756663e-05,"0.9":5.6134168854837e-05,"0.99":5.6152291981203356e-05,"0.999":5.616562818213372e-05,"0.9999":5.617666019981685e-05},"stability":2.2168656897394452e-07,"std":1.7122810051636753e-08,"target":1e-06,"terms":[]},{"binds":true,"estimate":1.7679808892659414e-07,"floor":7.228999854802683e-05,"inner":7.0,"margin":0.6464038221468117,"mean":7.229151783254865e-05,"name":"7-10","outer":10.0,"pixels":328,"probability":null,"quantiles":{"0.5":7.229148926695885e-05,"0.9":7.233068997303566e-05,"0.99":7.236271814605628e-05,"0.999":7.238617446753372e-05,"0.9999":7.240550734623796e-05},"stability":1.7679808892659414e-07,"std":3.055189476835681e-08,"target":5e-07,"terms":[]}]},"quantiles":{"0.999":6.593997860343507e-05,"0.9999":6.594753392363878e-05},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	2068e3aa1da47059513b2f5be508c1b527ecefd0a1f5cb4a839bd4b234b8dc5e	993b8e918575b9690400c79bcf7473fccf4299fde8cf9dac0eaa89fbb19a4a4b	2	\N	\N	\N	\N	\N	stability	1.9575521810047274e-07	\N	2	7-10	\N	\N	\N
13	37	allocation	25	\N	\N	segment	\N	1e-10	2e-11	1.0000000000000003e-10	2.437497775566945e-21	4.9371021617614367e-11	8.970847807199279e-11	1.6489550869588387e-10	2.614912215906223e-10	0.5880623989927677	\N	15.611631699022182	20.209494755345943	20.860629410859026	{"basis":"segment","drift":"ramp","target":1e-10}	{"details":{"basis":"segment","eigenmodes":[{"contrast":2.3504107809893474e-11,"cumulative":4.350410780989347e-11,"eigenvalue":8.276252452904032e-14,"mode":1,"pupil_rms_pm":6.243910547584766,"sigma_pm":16.85213852750023},{"contrast":1.4122860626014091e-11,"cumulative":5.762696843590757e-11,"eigenvalue":3.121548280859411e-14,"mode":2,"pupil_rms_pm":8.059133819069277,"sigma_pm":21.270431896218017},{"contrast":1.337876877737268e-11,"cumulative":7.100573721328025e-11,"eigenvalue":2.995850894859504e-14,"mode":3,"pupil_rms_pm":7.99507513658775,"sigma_pm":21.13235884422903},{"contrast":1.1900591850778102e-11,"cumulative":8.290632906405835e-11,"eigenvalue":2.5324407230365507e-14,"mode":4,"pupil_rms_pm":8.246223645667705,"sigma_pm":21.677771591772537},{"contrast":8.523703616535516e-12,"cumulative":9.143003268059386e-11,"eigenvalue":1.5988059310186222e-14,"mode":5,"pupil_rms_pm":8.735226768057375,"sigma_pm":23.08959390707235},{"contrast":8.568818822848652e-12,"cumulative":9.999885150344251e-11,"eigenvalue":1.530338371988048e-14,"mode":6,"pupil_rms_pm":9.013631423518783,"sigma_pm":23.66283340627732},{"contrast":1.1484965575614886e-15,"cumulative":1.0000000000000007e-10,"eigenvalue":1.3348953079022811e-15,"mode":7,"pupil_rms_pm":0.3508813165187177,"sigma_pm":0.9275583634191378}],"estimate":null,"estimate_quantile":null,"exposure_s":0.5599569212269694,"gain":null,"loops":[{"at":"tolerances","disturbance":"ramp","exposure_s":0.5599569212269694,"gain":null,"loop":"zwfs@1","noise":5.333333333333336e-11,"photons":201781368.10097006,"uncorrected":2.666666666666668e-11}],"model_check":{"agrees":true,"doubted":[],"method":"the exact form for pistons","skipped":null,"tail":1.0,"tolerances":{"agrees":true,"difference":-2.5176713419812947e-18,"exact_excess":7.999999748232869e-11,"model_excess":8.000000000000003e-11,"scatter":2.472534508147036e-18},"warnings":[]},"notes":[],"scale":1.0},"quantiles":{"0.999":3.58747603008988e-10,"0.9999":4.58551336027215e-10},"warnings":["The floor of 2e-11 is assumed, not computed: wavefront control must reach it. Checks against exact optics cover only the light that the errors add."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	54744ad892dbd956829672fd35b2a4739fe6a3561e494493d3f9071f8be5fd9f	d071749fbbd8f0fddb3b0967e240e995aa498a0c6f296fd08658ebee77a8b74e	2	\N	1	\N	\N	1	\N	\N	\N	\N	\N	0.5599569212269694	ramp	12.906920002150914
14	38	validation	25	13	0	\N	\N	1e-10	2e-11	1.0000000000000003e-10	2.437497775566945e-21	4.9371021617614367e-11	8.970847807199279e-11	1.6489550869588387e-10	2.614912215906223e-10	0.5880623989927677	\N	\N	\N	\N	{"draws":1000,"e2e":0,"quadratic":false}	{"details":{"agrees":true,"checks":[{"agrees":true,"at":"tolerances","e2e":null,"empirical":{"agrees":true,"draws":1000,"mean":9.918042992140878e-11,"mean_score":-0.5249452139241934,"model":"exact non-linear piston","probability":0.612,"std":4.843300722730252e-11,"std_score":-0.5220406775284145},"mean":1e-10,"optics":{"agrees":true,"draw_by_draw":{"agrees":true,"difference":-2.446953771483667e-18,"exact_excess":7.918042992140879e-11,"model_excess":7.918043236836256e-11,"scatter":2.4469537741138428e-18},"draws":1000,"mean":{"agrees":true,"difference":-2.5176713419812947e-18,"exact_excess":7.999999748232869e-11,"model_excess":8.000000000000003e-11,"scatter":2.472534508147036e-18},"model":"exact non-linear piston"},"statistics":{"agrees":true,"draws":1000,"mean":9.918043236836256e-11,"mean_score":-0.5249436466187187,"std":4.8433010154875e-11,"std_score":-0.5220390482230075},"std":4.9371021617614367e-11}],"departure_pm":12323.816952109448,"e2e":null,"empirical":{"agrees":true,"draws":1000,"mean":9.918042992140878e-11,"mean_score":-0.5249452139241934,"model":"exact non-linear piston","probability":0.612,"std":4.843300722730252e-11,"std_score":-0.5220406775284145},"hockey_stick":[{"exact":2.0005297018925398e-11,"quadratic":2.0005297018925408e-11,"wavefront_pm":0.15811388300841897},{"exact":2.001675064461322e-11,"quadratic":2.0016750644613305e-11,"wavefront_pm":0.28117066259517454},{"exact":2.0052970189253215e-11,"quadratic":2.005297018925408e-11,"wavefront_pm":0.5},{"exact":2.01675064461244e-11,"quadratic":2.0167506446133076e-11,"wavefront_pm":0.8891397050194615},{"exact":2.0529701892454092e-11,"quadratic":2.0529701892540826e-11,"wavefront_pm":1.5811388300841895},{"exact":2.167506446046339e-11,"quadratic":2.167506446133078e-11,"wavefront_pm":2.8117066259517456},{"exact":2.5297018916734414e-11,"quadratic":2.5297018925408307e-11,"wavefront_pm":5.0},{"exact":3.675064452656891e-11,"quadratic":3.675064461330779e-11,"wavefront_pm":8.891397050194614},{"exact":7.297018838669411e-11,"quadratic":7.297018925408306e-11,"wavefront_pm":15.811388300841898},{"exact":1.8750643745918873e-10,"quadratic":1.87506446133078e-10,"wavefront_pm":28.117066259517454},{"exact":5.497018058019433e-10,"quadratic":5.497018925408305e-10,"wavefront_pm":50.0},{"exact":1.6950635939420752e-09,"quadratic":1.69506446133078e-09,"wavefront_pm":88.91397050194614},{"exact":5.317010251526574e-09,"quadratic":5.317018925408307e-09,"wavefront_pm":158.11388300841898},{"exact":1.6770557874658456e-08,"quadratic":1.6770644613307802e-08,"wavefront_pm":281.1706625951746},{"exact":5.298932187290149e-08,"quadratic":5.2990189254083054e-08,"wavefront_pm":500.0},{"exact":1.6751777248923757e-07,"quadratic":1.67526446133078e-07,"wavefront_pm":889.1397050194614},{"exact":5.296351614140012e-07,"quadratic":5.297218925408306e-07,"wavefront_pm":1581.1388300841897},{"exact":1.674217318002502e-06,"quadratic":1.67508446133078e-06,"wavefront_pm":2811.7066259517455},{"exact":5.2883728001831536e-06,"quadratic":5.297038925408305e-06,"wavefront_pm":5000.0},{"exact":1.666417094968919e-05,"quadratic":1.6750664613307802e-05,"wavefront_pm":8891.397050194615},{"exact":5.211054564503331e-05,"quadratic":5.297020925408305e-05,"wavefront_pm":15811.388300841896},{"exact":0.00015907394945267406,"quadratic":0.00016750646613307798,"wavefront_pm":28117.066259517454},{"exact":0.0004503132798715345,"quadratic":0.0005297019125408305,"wavefront_pm":50000.0},{"exact":0.0010146950670293533,"quadratic":0.00167506448133078,"wavefront_pm":88913.97050194614},{"exact":0.0013261334553107092,"quadratic":0.005297018945408306,"wavefront_pm":158113.88300841898}],"model":"exact non-linear piston","optics":{"agrees":true,"draw_by_draw":{"agrees":true,"difference":-2.446953771483667e-18,"exact_excess":7.918042992140879e-11,"model_excess":7.918043236836256e-11,"scatter":2.4469537741138428e-18},"draws":1000,"mean":{"agrees":true,"difference":-2.5176713419812947e-18,"exact_excess":7.999999748232869e-11,"model_excess":8.000000000000003e-11,"scatter":2.472534508147036e-18},"model":"exact non-linear piston"},"simulations":[{"agrees":true,"at":"tolerances","closed_form":8.000000000000003e-11,"frames":3,"realisations":1000,"score":0.6453042644774377,"simulated":8.097436982674845e-11,"term":"zwfs@1"}]},"quantiles":{"0.999":3.58747603008988e-10,"0.9999":4.58551336027215e-10},"warnings":["The floor of 2e-11 is assumed, not computed: wavefront control must reach it. Checks against exact optics cover only the light that the errors add."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	7a177e82047395bc7e825ea62fa7d9e34db88d5a49fff1b5b942d666749f0ca3	12c9b54fc52f8cb7be6efd7051bd1ae30d8e17af4232468c9254c5667c3e677d	2	\N	\N	\N	\N	1	\N	\N	\N	\N	\N	\N	\N	\N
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
-- Data for Name: verdicts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.verdicts (version_id, "position", verdict, if_current) FROM stdin;
13	1	not proven	not proven
16	1	not proven	not proven
30	1	not proven	not proven
39	1	within	within
42	1	within	within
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
36	left	1	323249f0926f9b994543c6369bf66843ba24d39782af05af3ea918ed4b1b1d76	{"labels":["1:piston","2:piston","3:piston","4:piston","5:piston","6:piston","7:piston"],"partial":false,"size":7,"unit":"pm"}	{"bands":[{"high_hz":0.0001,"low_hz":0.0,"noise":6.0250030137173486e-15,"uncorrected":6.025003013717346e-15},{"high_hz":0.001,"low_hz":0.0001,"noise":5.422502712345608e-14,"uncorrected":5.4225027123456074e-14},{"high_hz":0.01,"low_hz":0.001,"noise":5.422502712345613e-13,"uncorrected":5.422502712345612e-13},{"high_hz":0.1,"low_hz":0.01,"noise":4.333647970568324e-12,"uncorrected":4.333647970568323e-12},{"high_hz":null,"low_hz":0.1,"noise":0.0,"uncorrected":0.0}],"disturbance":"walk","excess":9.872296543880098e-12,"exposure_s":6.102939662456031,"gain":null,"loop":"zwfs@1","method":"residual","noise":4.936148271940049e-12,"notes":["With frames of 6.103 s, zwfs@1 leaves 9.872e-12 above the floor: 4.936e-12 of uncorrected disturbance and 4.936e-12 of sensor noise."],"photons":201781368.10097006,"uncorrected":4.936148271940049e-12,"warnings":[]}	\N	7	\N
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
-- Name: verdicts verdicts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.verdicts
    ADD CONSTRAINT verdicts_pkey PRIMARY KEY (version_id, "position");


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
-- Name: verdicts verdicts_append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER verdicts_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.verdicts FOR EACH STATEMENT EXECUTE FUNCTION public.budget_refuse_change();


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
-- Name: verdicts verdicts_version_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.verdicts
    ADD CONSTRAINT verdicts_version_id_fkey FOREIGN KEY (version_id) REFERENCES public.versions(id);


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


