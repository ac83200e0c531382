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
    zone text,
    cross_allocation double precision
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
25f6bed5a170d881c224546ffe01e1f48f1e9d395577e8aed22016e2ec0f46b4	0	\\x7801ed9d0b575b4992e7bf8a8ae3a9816a21eb3e25d1e5dee665c036181becaadeaedd1901c2d634080f887279e7f477dfdf3f32f3be7465a8eadeed3e7bb6cf4c19ddcc8c7cc42323232322ff6be57c727575b7b2f15f2b27f7d7d7e3db2ffa73335ad958d9babff8309977eee6e3b3e9d574fea5dbf979727b37bd9975e2ceeaf1cedbb58dceedfdac93af745736e3958d3faf1c3cdf7dfbf6f5dbd583e7abfcf7e4dde1aa03f1cd93d327f106ff19aefda1dfdd3cda593d38397a77b8b5fb76753ebea58fb5ee51f8ebfb6797573737b76b6bdd9f5676770e4e7777363a771fc7b793bbcef8e2a273ffa933bfe95cdfdc4e3af38fe35927eaf73bffd2b9b9ed50a37373d999dd74c6575737e7e339e3ecaa60fe91aad64b677a47f9bc333ebbf959cd271debaaf7d34a97116b589b5b27abc548d6fbbd7eb4f6fdb3d5e869d4ff9f51bad675c56e7cebab792f1bf5e32c4d47c3419e66b16a656b6ad056120d427ba632b9fd79b206fc0af864ad5b5db0132dd8090bf68c0563542a3bbdb99adc8e67e793bb6f9ebc54f9cb2751b6b6de2c7aada2d72a622ccb0b6d5205f093375f01df286c76b0b4d875214cbe159d68fd5fbf3bedbc7ede79bb79b4b72b7c090bff793fbeb80561e7e0f56272d5ebfcfb99a7bc8f379f45627fccffbd7337fe72677817ba0269f43a7f5fc015aafbbb835ef91fb0490a5b1dcc3eddcfef3aab5fe03be6770e159f4d3a938be97c72b1265ecaa874ea2876f5fc6636bf1ddfcd55b0458168b2bbb2ad2a87135a5e8c6fffb2fe11c2e84c67f3c9ec0e36ed40dd8eec3f4dc67f11c09cdacfc5559d3a3cbe37493599acf7333ab026b737d786a0ebf1fc76facbef3bf4a761763e4e6036907909c4cf1fc7f3f5e965e76676f5457d0de8ebada3700d999f903900f57d7f7275d1391b9fffa57369a0dd1c7fba8fe32876bc28082307e1fe4a8b74358555e9e7fafe6a7c67ab13f529df2c78bc312595fed94bae6f9e6c3f89b5ecdbd6c64b984eb5bf357ef5fb1783ce6a14be07f6d4502289c1ddbbf9941598347ba2acec692ff4a4169b7501d3ed5c8ecfe737b748b04f9faea6930b038dc45c396405a633ad5364023488cbfd004d958a914dc2409e56649cc14aa8f6031dcc3b0870208ab3c6b32f9df9e4f6daa05341e27975fbf5bba353fead74b4f164ffc9108e12d5fcb422011dfe0e52f1f0e068a1c1da1f104c5f81369b4c2eee90d6172c9c419514a87f147883d002bcdf6ded1418005b5b7348d5ac4f911f5e5a9c5fdddcb14b88103b10e4fc2314ea25fe6cf201f9f2f3c4164b3cf87e727b313d9fdbdaf0bbb67555c5f08f92a53fba7dabba2c6c6f7f871dcecdde6f81bf723dd931dd46f47d9f3f03d1d67efce159a43de5f8edeb9d77dba7ecb9a7bb3f9e168bbda5a96d31b5ef5eed96f82dbe8a10aa38280abe5f8f76d747df1d6efeb808ea2bddc18a1bf063a3bbe26bb3bba2a0a5bba2ec2bddeda8bb9d6677c5d7667745414b7745d957badb5577bbcdee8aafcdee8a8296ee8ab2af74f75cdd3d6f76577c6d765714b47457942d70731848b72f784d5e0fed5c698dccbc6a1764cc1b0df68d065b687da1a8c0e4daf7698dda5ea8cd0bdab811b70b8f08fa46a8a0d17dba457acd9c1e075fd634cc4a5f6b6e1605dd22b4d1af4cf12a996461f4c9f2d1536424bd1aad2fcc6def09a57b4c618de5d304a6b3f39beb4f571309447e7e9e22a11833e58bd3f3124ea2ea07abd7657f0fcdbba6c5ba394bc395e4febd6dd46f273f4f279fd19727d2dba5317dfe68bb7254280c41a130d1c7d73faf0441f2bb520a68619c8c553ba73afcae13f61f93a252104ea71f3ecef98a4aee35d3ceeaa76b535522caffbc220152d55abd568b6aeaa00bc8dbc393cee7f1cf135482d9fcf79d8fe32b767c940c2917d7d3db5bfeb9bbbf650775d25b7ac4215a08ba484baf94d22be786cdaf772c28bfb2e3214d5edd688b699d2fc5f48c50fcda7c05e357762b6da85867e9c7e51253b4b8c487e29c4369ff6e894d9baa2e71a91e7e36bdf1d3fda7e995501a4bb1f24b5beb4805adabdae8cb00d4a6b7bc2fa9496135eb9d995ad55cc8664f6afec89ea4256ca2165cbac36a675502e3762266ba0f1a772c463b998f67a8d3179d0bb8c8ce8f6a54e517558b7a837edecf39f50d9224eb8fb21c8d79888e6930c4acc689f3c9d5e4eefce6d3a4339e43cd7705f3dcd9528badb6bd6aaf1a19a75871644c81a9e449de1f64fd3c4bfbc3a157c955b6b2fb0baaa44e4cb3f9f4ca3822161355618d022c0a042bcef22889f23c1ec4711c60a9510b2cf1450dd6c88f8b02c14a93419e8ca241928ed25180a5462db044ec7558bd008d2241cb06519646c3bc3f4c8b49aa550b3091711358804699a0e5c338e32031e82759094eed16c12522f5e3db9b336fd910a2af9199d3d907873d3b990821aa19f5fab047e214761850871761311169b9ed859fdbf6b33096fc31b62a22ac433b3e5915fdfc34bd9bdfccfe1859b970ba2511bd9de8cfcbe92ff3fbdb49b713f7e37c3d8ad7e3ecb41f6d24d14634faefd64088fb617c3b63a8d64abfa504370ed19d8b1b7461913a4c7e2112d349bb9098771b12b11f5089ef3a1c29fbf970d8348b74d1abe79d89d11b7bcda7b154686c3f65a3288e38da209fc72c1ef2f83c1034ab29a07134e875766e6c14b713b4725a338a3b5670fa8159defdbe38e9ff3cbe9aeaa8f0ef8284b86758da02ee6fa97fdb5bf92b98309340619b3a0d271ba67f22f39050f8897f6752eab7ed14b6e48cb863c263fcb960c9fac16e57c587ef9e6bb463f6ebe9fcfe428cf6bcf23dcc94cf7bfabc1b4e66b5f3f5beb50847bc03fdaa92b0a442891040bd508dcac9160397a1ed4be76ac206d9b99fdddfd9e1f1a52a6e8defa61226aff4a31880a7cd437d7cfd7936b9a5c6917ebc9dfce7fdf47672ed16e8b53e1dddcc35b1632bbef98c8c34c341d8cb297aa3a2635bd5ceedcd67bebcd59757939f27da324ef463d70c17fc3ad52fc38587240a7f577c448111b1d836fe5e5fb7afc6d36bad7281b61ff4f9b99d959babffa38a5e333e60fec95a7f9c5e5d80ee7f45b4fe8249ccc9552acd6fe6630d6edb4ed49c310bcd2cd81abd2160dd9d9fbe43790bc7a7efa450a29269ebfc53685fd326b7e3b5eefbe11f8e56f98396bfd35908fdedfd707d3b2edbee85b6ee84b7976cec0da444a32633a037c9c69b4137eebacf65abfdd04a3dfa9671978e9ec51cf1f8577a64b4be173fa52fe02c0cec6875cf552a8eaaeebcace9fc1880a31f1fadeec75eb3eeeec7cf8adac54afd29664e11aabd5a1e58cbfad00f928d8381951eb7941e271bc7aef424f4aab13af329f39065b53f1ca5889dc1802d348a22c6f36c75d8ab7f33fb210bee1a32b7f5d5a817a523f6c5e18886ec1daa020264a56d298986a1f181ef15419726f1284bf2244eb2dc596bebdf7caf6bdd7e37b2296e4aceb3977f84e34cea6ef1a1df93998c3f4abb0a28ea6e25c2d676fcdd565222f65da8f66fbf5c5dce7a0727cf5fbf3d7cf76a73751bab2f5a37ff754bfd3e542c30a11adb892f7e4371dc5dd9e51fdb939e873f7e08ed7613b0c9f122eaee266bdf9dbc79cbb1fff9eaf3e2ebf3c4194f766830e8e559960ea25114f7f341d41f4cd6232c757b01d68e6f65007792ef005403ff3f637daac1fedd6adad3620ed3348a58e1c88ce2517fedbb1f125bca97005fb99b7cf062e8957ece6ea67713db0ef743d715064898be6780243040f294255960005bcb3d57a920e90a0304e08e01928201344d493e1d1fc3b5c49f58a78201de869695536e4dcd7f2b9dfb2d3af73316bd7a16ac9e05fc915666f96ef5fb811a1f486197c5850344bf5b1c50b79f24df4532f087e3e9fafad28e6b403120caae1765b5afc510dabfaead3dad74b5b4a3bf618681ce0f6c459d48a9ae45b190dda436c4234de7281c6a5e047c946472b040266fb174ee0817462c9060c98ec7d6de1b344edae7d91880b761b09e81568c9c0f81e4f6f41baed0d810ab23f3e22e71e22e4d514ce10c382ecb9ce0497bf56f0d7147c3d5ac97a7a311da7b3f1e26c3616255fa26ef5a8b4641de215390b299e45be61b79317af0ab07549184d25fefe6b7f7e7d25299f0161ffabd0449c81f0d4998064998964bff2e545b90845caf2109f9af9784a162c192db946da7ddf7b9adfc1bca11857f0ad5ea7b2155dfe7daa4d3da269daf03c02482f6b5bdd0d66fb5d9c69ef1a023cb37d9c69bac9b76f7ec73d96a3fb42a896f2f65605e46a54146a54fe96b4146d92cf75ca540490eb6cdeac700dcc9a8b49051699b8c4a2b32eac05ad6877e906d1c3833c0714be971b671ec4a4f42af9a92a7dad4516dcca18add2189e26196248ce7d96adcab7f6b502d0da1da21db493c4872fe8d47798d6a5b8a4aaab56e11cdcf5603a907aa0d034aa36434cc00ccffbbe154bff8c1542856a7aa82629fea38716deaa1bb4c1b41b9d4a8526edaddca8c72d3efb6c4ee5e1d7c17aa2d506e6694cb7f3de5868a25e552b69d853d9ce2943d9c7f22a910cfed0f0e983f8476bb59b18767953dbcf8fa9c1d44f4bb4383b89771ea4db374948f92344f07dac401b61780edf8666e13cf6c132f20ed666b7e132f3e05e02f01b0f217e9d1aff4975f37b74b07d8150ec898a0e700f190a9a9d95326bdc001b65ac66892c87edfadecd201b8e30004985d3774f735c2855d5a7b695053df86960fef612cebdf7797ce1eb94b33f9ea76f77f6e97fe9b661828f9c056f46bbb745dbd68ecd2011f25991c2c9049b14b1bb1d477696bffc02e5d1fc0925dfaa43a122fdff09b30134555782c1527e10042a3bf41b659972375326aecc8bf6a3015d926dbcfeafdcc3bbc38ef812d3e9a38b3dd0f95322cf1fb5c3b92dc580a99a65bfe5a5db8d56d86d4dcca8314cc5d0b6d72923befad557dab799f6dbc779bc9698059aff02edb788764a083522c321477804634166c6c0e04ff319d73752dfd02db62e13f5095d29cb406363e4e5a837246efa86fd516a434ee37e817fcd74be950b11c0e65db8320a529d6498b7fdc492bfcf14368b73b28a4f4a022a58bafcf075e4ad300a78a08687ba1ed8eafe584f2c08472d17077108472f129c0da0f004a96da1b30682f79656230c93b78ca441624afad80d921da256f00ee24efa090bc1ac682e4657605ca4e42cb8afe308055da8ef3e82c30405b49c4f9cd1ff4d5d8edffd821822e1047a11c2cd67da75088cbc3ba0cc80b4cc1c740e8b290944c31942da5ce14cdba255340743864b9e3bd5c26500d649e31a6b0569ee6bd7de77db2f1de99414e03cc7a8577c9c63b9056630acc1d2d4ce1dc5a302ecfefef56fec75f31b6052bdd5dab49f4d5f8cc2c7466083d29cedbcef4e98c1866e7fca5b36af77566dcfce27f9849f390ab2618d06c9827e65834fd59ce45ab9f702efa742db79933a68e7948d6b81f26ba0ae497d9308f31f5e1a5e7ef02cd5a598c575f3b5cdda8a9992e7ff8383dff88a306bf9dd5d28c9018abed62aa5addec9866419d629a962dba666e359be6a63374cb2fb1d29199380b1b69a5c00c9c9b1fc6d359f5568fa1989d5346666ff734536739098ccde34e69c730d367c5c28a5172767f7d6622cc2ca0a16f5de39a25feb634c752d91bbde9578e94755b933e441beed2800a326b62a5d9e11ff4bc5dfda3eb89e7e10f991efd1503b565521cf4d238cae3284df2d180db20a98868a032ebf57ba3c6ffc020dff1aa34a82ff9dbf8a690922fa0cf1771d72c4be166fd2d568a83f8293645638557340a361ee656dced329c2383b71f7f77b4fa3246cc89735e57fa73c6c418919b0d86580733ec5283ecbbd0d10f4f12b57813462579538c0c80dde398431f7f542cb385ecaadcb80bc85b80706e75064ae6c9a7538d0493b5813f8ebf8bf4b1d5f8b7125710c2991fe12e8b1a8d9d6d6ed01ff4e3341fb0ccb2d121ad38b364d83933347e19d82a1852f35e9c27c33c1f45a047e64d8f2181147265356ba00161f922694143f274df9bf8ccb6e649b4890683b79f080d4940833a1b46d8ed7a0c60100ff3511a0fb81db0ba51dcc3549b4316c3611e0f870b280923aca384511e274289d9c582b17c294a002294182ce62c94f0378beb0ca8c718c30c259c57eb3ca20f490525fc06d00eff0825fa875bdb12257ca863840f158cf06b19460c9430c21f0d8ca0cdbc485b30923edd67d3d3b85fa99b25183178fba93092068ca8b3368c58ddb8df835292015889fbd180c3aa5d907df3243089d56a2a0100ef1ea7c248cd32b214230011460c16731646f85b18b14fc7a9c7081a761d23fa905630c26f9841475661847f9cd4d2efde6810612648ccf8cc870a265c711ae5592ea3c36898a766a696f8b232a1823f1aa8e098f5226b4145f674df9f9ded50bb0415066f3f132a743ed6a45fabb35106edf7e08c010edfdc21c01b5635ca7a49ce55f6b09f8c4670f90226c200ebbcc1208f3361c2ce6a0ff20640840983c5948509fe1626ecd33147507d345fdfda5d05faf84a56c104bf11423bfc234cf0cf7a9d39f852670e3e5450c22f9863a00d05cb0e16cd6830c4abc07614ca9cbce28f064a725092b7a0247fba9f7bee503f4b5062f0f673a1240f28516743110e7749a32497b7843c978fad6e8c61241a62294a867d9c1f060b38b15a0bdcc1288f6537a497c76c2100114e0cd6cbdc70c2dfc2897d3ace3d4ed08febdca10f790527fccec109ff0827fcd3c089bed491c2970a52f8b54c6251e470c21f0d9c7020783168c1c9e0e9be3fbcbc52374b7062f0f607c2894e2cc626eaac4d6259dd98bba12cea8b999341364c167062b51670c2288f07c209c7acf2c275a9c402887062b05e0e0c27fc2d9cd8a7e381c7091a791d27fa30a8e084df6c7f3bfc239cf08f9358fc0172aa228b2f1554a83ed798ece3519af6d39c2d1ddf16630f2b92c4e28f062ab8a77c316c41c5f0e93e0e849ac52b75b30415066f7f28540c032ad419122b8d7b5194b2410c1907dc615563dc6522f68c34ce71c0e92f4a2cabb580090679acab6f3a790c2600224c182ca62c89c5dfc2847d3a1e7a4cc845a7d542ab82bf5c75e446b0cfdfc35ec28d225e43e886583c0ba94391a370fe682c2b86e517a3e6b262041d3ddde7d2d896559dc8010d15e9fc667279393d9f3a17894303f772f41df71b03dc8a066867fd619ec546ea4756ba3fd29a8fc29af32d4f9324e90dd99a07c32ceea7da25ac6ac26d4c26fd2ecaa3c128afeed726cddf58ad85356706c723adf9e8516b0e1064e029ffb0f4ef0ce4f192196c5a5044ebc25b092b2f17a67dfd4820a2882bf784b5e7ae9e39789256a15b7cfdd5587d99f35e608d6e1c1658ffa8ff14b81e03d65b3b0a1cd09751df90304ab0716759128df2dc749123570e28a101805e0ce973d4cf7005ebc519adb891ce72748663573fc6fc900db8d3c8125c1092aa32eb50e1aa2de042f30184b0c19f8f610101123ef4af10e20003a37d3e2edea41d253a658392c450c28fb8378a4703b0c155bb6e448a438362563c4af8ab89128c282f50b45a5012819228a044bd2d4189017d19453685618c13468aa0d3c141fc74a4eeff0cd5448692a840099f23fcfc468c3bc1fd021f42ce3c4289d54fe21e6a04d389535c3b628c7a8536eb5162d51651c27c006128891e871200194af8d750628081d13e9f4d05e6b48b272b0125a9a1846ae81c311202dfc8411e0d3394d5c0253a58da41ce85f9308d83e069f002d71750b270a4169770a6a6d4c929eb6d094aecc0fa328a3585613f1d8e084cc4a903027128b17240194a8a73b720e2a531caa31effd1f2f7fb5c708312abff304aacda224a740e8fec20cee01fc525003294f0afa1c40003a37d3e9b1187c22528510928c90c25fc606ac3384705043311bb5d2253ac4e0f82e151c25f4d2ed1e93a5a385e0b259caf31547a94a8b7252831a02fa3c44f6114f7337686281a79c165e58032941467701b152a35284175e57827ed5518b1eae9b01789e5715ee23696e5596012abb688111dc3233b8733f6476104408611fe358c186060b44f6733e234b804232a01230a12de57352e3d73ede36936c02035c0212260c40aa51ea95a13233a5d83b816b9c5f91afbadc7887a5b8211030a6c4d01621fe1119d718ec321c331899503ca30529cc16dc8295b395b60361a8eb804970de7d88db18191681123612af5b39f0cce8030b1f5b883b8fa338cf0af61c40003a37d3a9b16f0d1be93705e14460686119d217b316ae22046671926f81d830f7a3a1004cf2176c2ac0b2d1db1a9d6820f0ed9f27132e5ca46b1041f06f46594d904a085048fc02c474b75e8b06220193a8a73b800e20783130d0771bbef4615103aacfa2845af8d536c0918ab98d1223aacda2283e82c1ed9619ca13f8a410064e8d078b4b11b6060b4cce6af28c10a2dc0ec7ed76aaca7d41c71cd587f30eb7cbeb9bd9039dcacf527e7c4baf3c3ccf5d5184fbe99d5fe0745e3f2c3acf6aec2f9f8aeb0ddbb2fb7930fd8cba965d6fab7e399e2825fb0f5154ec266a577d1a31499655ed70d826366798219ac1b33c29fb90e3651e4cdff1787dffbb9fcb7f1daa6c19629f8f56c00dc2af17fdc7f14ce6dbf252780bb9dfcff11930a2b93bb602532b788a56b09f22bcabe1253588439d6e2418bafcdee8a8296ee8ab2af7417a20bd76add155f9bdd15052ddd15655fe92e842bd6bb2bbe36bb2b0a5aba2bca166222c340b8440639de75a1a0f7d0ce95c209c1a9f320e882613fffbb444c728da610672e6feb61d7eede36b836a36a151ef35ba677c905f555bcf18acb3df479e745bfbdfffaf5c9eeea56fc3b177159893fafc5327227aaa0461f856e4593101a713dbd93fbb47dacc56c360708105d37af176e0dd6c4dd40af7d8bf0468e6cc57f7896972b9c6c6cc949816f5cc92aa2d36ed669d7f969e5db020fb55adffeb4e2e21db828bdf9ec9dbc74abe642ea0ee38d43b702ba62431b39dad9fd91aba58d975c17e3346f8ba34bb73f730bfcd38a96aa70fa677cdaee7762ae8ab59a47f1c611feed0c6b57cef64d74d8581dfca368e32872f0ad03171170b879babdbf5a42ea1a40efa9e0bcf3b53913d5ffd555b1c42b5bf133226d19d4965683b05baece9d878864c94e0cd4ef70a9971f04fff2bfdf55c21a7435688a592054c2f29c1784cda1f2d5461f6e0f5d5298508ad313e8692c82690b1e7a3587cccb4a7402c7ee10b5b0d635ff860092287d428173b93cb0f6d6a60ebf5b6cc0df28e4fd19a746734d5304b179697a942d702282932b7e254d28d8f8ff66d0b079b9bbee993b1902fa9ae3cbf87b6c91e1e29640128eedf6bfae73c1390c68aaaedebaeadb86215a09124797a61efdd004b46dd558de35d7d102b932024ea42a7c65c4b61e110548300bfd9bde16ba3e8c9f414ccdae6cf845e7017d5a51eff95ef9f41d485a6766dd75c76cad17b12ee4f655b2f1cac517b8808c20ae927fb8b8d29ae866d80b9564e3d08d53d7c4855049365e26627a57a40be38a5071158db04da82441a8241b4738ca4aa82880a14eef5e0036848a3fb7ba288b8a503148dd23fd13844ae87527f93ef6044204485d3054025c0a8ffc80bfc327d5e091ca5727183cf8a66010c4c6444c30d4aa435362f24ad406822144732c0886a42a181617ea41c1503bb785791096b1281588520119558ed517cfb1c9031c1bd6bb3aad251c4bd7158e4d1a1cdb32c59263136d9a4d8e0d5d1f26cf766cf4057fb2aa6ef8c597b000e43658e458e8a3c1b19c514bab80ce057668350523dd78e5bc095de040e0d8f41fceb141c1486b0a46b661bee00f2818b55aed0a865b01b6dac374e3d0ad80fc130a59906ebcc449b38bcb8028ffb915150a86ab58ca8234c88274e308df7cc902050a3458c829430d59e02d262e9aa1220b0c52f748ff0459107a85f1b6beba2a4ec1488382a1d558503004b521472a21192f425f81d00e9f6842a600f29fca5727477cf5a61c11c4c622981ca955f772a41259811c0911170b7224adca91c5457e508e2c5730300535150c8249c0e5d74f0899b292704dbdc09bdb4f28da5651d5c73d2cdd9e4af728755949aae24abd7a71953e20ae029a5e56566f89b8627a15719536c455cb4a96e2ca88ad29ae42d787e9b31d53dd8a05906fcb32058322899d7e41427b4f705d69882b6c38a5b86a848a784523db78e5742c173512c456f60f175ba66898114a7afc61b671e8c629579b42b8641b2f33091757a4c8938aa2e12a96c2250bc225db38828f255c1483d1e0ab56e1e2cd7ffb6e3ce5e9c520758ff44f102ea1d79dac54347065a99d402a51382f42fd40cf874f7ce84ae304e2a6187c839a0242101b133101e1a1d74e2095c013044408485910105955402c2ed483026289a28165b2291d08b469281afae239377b8073c3fabdac4c6b09e7d2758573b306e7b64cb1e4dcac4dd1085d1f66cf76ecf455722e5d2de35c8a9a9c0b7d343817779b953266c09c6f4ccbc8375eb9704117e910d835ffe76057374eb16bbe71e8c6297fac825df38d97b9d8d5153db7a2421770154b76cd03bbe61b479cebc5aef923d9d53b60edbbf194ec6a90ba47fa27b06be875272fd9152fa71abbfa701131d48b50bf64d76ae843e5abdbcf7df526bb2ac0a38d5d6bd5fd7eae49fb6805d89595b0f8b105761d54d97571a17e2bbb726e6eb22bd1190d7625b026b06bfe00bb86f57b5999d61276c577adc2aee8f93af0336f77926f9962c9ae791bbb86ae0ff3673b665a29d995ae96b12bdd35d9158fab2abbfe15df6b4b5356dc853832f84a9e618e0ee617ef92bd2a63884fa1f37b1a712d4152d12fe494b1d4394a1c5226cf514b0e382b3bca86434619cb11f9dff435e811a599d453cd4f2bafdfefbeed6cbddbd9db3d45e984aeca3a0dc3e5d1ebd30e56dcf7bb47cd8a65b636535e0f8eb65f1f1ebfda3ddd6d560c69e02071f7a74f67493ddfad4c3b6226cb0beb96804c14c41fb86b1025bee19eaedfc710435ee6909a66ad4b6ee45eff5f1470e0d39bf4346fd0ba5206496c744eff51b98348c34a8ea3bf43722026856b9f2541f219ac7d023cad5244fc81254bb2c9dbbd94aeb51445433b1ca4acddfc76a28b2ee71255a416c269a79a8ea75c5aaaba94b221aca3b2ec94edc8cda7ccedba6b3fc325dff34aa1d23281644ba96de9a0e40c539ae39d6b8c8e5dde19066b64380dad431f95cf4620db0b0db0acb53590c14df3df59688071b6ad019fadc1ae6b50b1a6322441da5b28205fa80a9eab00d755fbdf7010a503e5cce6ead439d6d43c950be79872628515a93e5f6fec5b68805da26df83257b8f906f364e861bfbd019ffd7cad416dbe1697b0e7baae146cb9d894e72a28e63b2206649025191ea40daf15c864cb7975d4f0abf390098cfa7cbda964a101a798b6067cf6f30dc69d72bead0df67d835dd743655adb4fcc3d626fa160cb153c574198ef609890b78ec42f38333b9f904abc7de1d511c6c241b56df07cb6c16f2f34e0ecdad680cf7eb641a6871ef6db1bf0d963d71ad4666bde667baeeb4ac1d6132b78ae8262b6a4d61be2e789f99bd9a2dd565450e70f50436da1f8d451eb0204b7171aec3d696dc0673fd9a04e97936d6db0ef1becba1e2a73c246e058d720550ab65cc173b508931dc9e752ce97785b6c2ab9a7939b1f119cf25750f41cc172f25ad88c4c1abbfc6c3bf6e330e440dbb59f74657e055bf62b6429db8f6a5e03ce267572b8f9ead56a656c3e5b0e7a310692e055f10df9732c898ef4543b91da1a6d0688abc00e94a3fdd7eef22aad37d57af349dea59edb6bb71edbd4a7d4a934dd796c537f5b5c69bafbd8a6fe3ebfd274efb14d7d1ee74ad3fdc8fc8483bbc6430bcf5d4d65e9962cbc87c8c28f1eb9f0de1f7b2b0ce6a1a69585f74d771edbb4b2f0bee9ee639b5616de37dd7b6cd3cac2fba6fb2eb1ea63171e93fb830b1f2092e0adffb8858fbd1bf6d6639b960b1f9aee3cb669b9f0a1e9ee639b960b1f9aee3db669b9f0a1e9662c3d6b9bf7433e702cc02be17c52ea614a10db998c6f49d47f5b7c258ffc7cfce1837fa08110804af048cf9e27d920e565ae3704f0f1e74f79a06ec63a7a142a4eef1351c6bd68431dcc267a79c0eaa2bb7766964fd432c83a5969f96ad93c9d5475a93995059331dfce79f4613e2e4e4f21dfe11673c2746016810a9d307b5d771f55852878e0046732523e674b5ae1925c0a5881c1fdb2fe01dbcc32b8f25d5b029730b03a18ce8ccbc0c8eb6d0918e20aea60e08f65605aa3aa5be1725fb80046d7606eb182fa8835bfd6b92e651b1f1a8b953c5b5cac02ae733b69415dc27d5d03eee2621560bca7ca220524d81b1a601617ab006307e6c275548a6ad0229bd3e6526461b16484778bb5bc5563b17463541b5edab258055c779ddeb2586973b1d2678b8b5580f137f08b8b9536172b25ab5f93b20a30f6a24bb158d54b83a08c36170d43f10238d93fdda22d6fd558b4acb96859cba21570150add4aef5973d1b296452bc0f8abcac545cb9a8ba65488cd452bc09825a3b4d7064db6b95279cb4ac9f4e4566a79abc64ae5cd95ca5b56aa80ab10e5d695ca9b2b95b7ac5401c6dfbb2cae54de5ca9bc65a50a3066ae2924bc99e4ca2cfdec896e291adfc3f1decc22c5f62346b610c82a007f906e7c0fe765f3ef2d885b004c45af02f027d3c6f7700035034b01a0ca1da6205601f9435fe37b38db39cb4c49322e90aada3e9ca330bde84983702a0ae725175a5524f0b0fdb5ba34ce1c512f6f1bb81de3099f1c12f21d117b4f2c13d13e2e13ba1de8b1b9f5fb38b3e7a9622ed361429c531ecec3d6901842324112e744468ed0d08e9534ccc860aea3164144c3fe706076120852ed887c276a8114e7fd443e57146db9031acdc8d81091473726468f34e8c479da11cd5a11e890657db2c4596e38d70c7ad130a334ef8f889b262a8b94e91991997676b366196144c432a5f8d813c5e49a41256a46a43e650ae6cae2d1281adaf11702b0760a83cf7352e40ffb3e3fbc1da5d40ed300a977593302c632ac22d60e7c5b3b725c260c3127c8b0584dcad48eb0c98cd41331310a84ddba4591eea77699600dc98d491c5c584c95a91dab95273aa347acb73bb84aefb36689624809382024c7cf4e45b48ae23827cd3d91fe24e964ed3448a97bd68ae0c73e3120ca9a4b12155b1495a919b821768169e7a44c4c090930e5cf5ad113dd51a55c4a2986b4224878c030072c079622b20aa819a460cd468a22cbfa241b888a313a32011a795c122d33391613a1dbbf1b40efe085d0c69440219f52dfde14a03332f6470c8e81029372b58210d4579ec604111231462c1fe1386e628e4848c04288bdf0c2ea437a6a051d582bc2b813be43ac917f57604b65f4351ce5b1222fe32151982479562b4f21842ec11be44f2872fe6fa988245fb01329e3999648a12f3b03f16bd613e44430144183b40cd4a1321ac10e8475f13986307170c4dcef49830010b21410ae030104d250198d203638893c26a058b924d5ca53c6802818d2e54057e4caf14ba132224959a2381db2b07408a76929f4268096829113cb44502906ce304095d10a6626ce94f404843b12de288ed64301d68a18a4913da8c08c435f46190938c945005897a820f361e2e982c9f409ec869ec223075b2a221b88e40cd4427e591ea748ad8d171d43d234a4301c86b93410ae9e1b500a1152270c5392694284646db6e179aa20638db04f7e492455189e5105dcab9ca0d8bed2c11092d7f03c51f0142222683454928c40b62ae37044d43011ab043f237918ab1a799a1812ec16435f5975524614129e2c2943243c0981a4469e2808c7ce53de8e889047816855d6ef212688f725e711c1f784fca951ea8982fce223e2de19b8c58f1ba5abacdf1be65184ac8ee06fe5b9b1469e2620e644af19409ac59aa74613c8569891207f622d79ed40e4977a92604a701ba81a227ffceaa90c831a648218011a297690506ae428829549c986ae88c591c2dbddf08c22487da2ecc150fb8045cf25ab534711d8d379da03dc4a2e07925599056f6da68e06a06aa6650988092f0ca08d064660aa4f782443224394ed1ea92301f80dfe1ec5e42e66230b8d8c04400651ec9021798b84358dc791c088dd080b7f9fb751f262e246018855913b7b155b0794a0368e0246849767a0575954a240a12a63b5fa0417139f4a682ab2399328491d058ce0474688bc508477189d5100b2859584aaa9a0f5a251e628808f690c1f2bec350b04aa32c80636810a2102e2c718a91a390a601b20af0b829a6d3f0a62556534223300e18cecf60c14d252234701a24f72a123dfd94ac342a80c5660d148cac0e012b6a744c8cc3c05205808dc1d0ea181a28d11005193b64b68bf0021363a4f00b102aa099d83a68bc523aa918e5870269241d8080048d416c2130444c62832defe28572f73428128550419748a2e92c0651a9fa78878c80807a8372c64b17c46116cb10847c40c8c97925ec25a799248d880d960f8bfcafa194d103f8e2a010592cf3fe30d176be58942e2960d06715d5940230a62fcc865460b760ce4ab49d5cc5305697019c00012245783a70a9549eeb3bf213813b0984bb632afdc9305121ac94f542dfba36fa422ed30a9b41cb6703005490b59b9270bc864c816930c60a1c0532aa31581e02c088b881a18d358ad3c5da4e440618b21fb06d223f46574411e1bc49c725c2879011ca1569e30880ae6320911890e151a1961b045185113719ea02499ce487a04ed306003a94ab21509ae628046199a2ab847698153105436404f19703b81cada1bf372804619a257b2eca01ba1cc890c84aedc930604c30682088144c3088d32c85d0ee3a82376c0c05ab9270d7605764d188cec4e81f35526f5a80fcb934603464702b0efaa334f1b101bc8806e500e03efab8c66e830247f204634119391ca4ccd3c714062e271366cc8340cd288032a64af1bb05f9bba3c8cb4f8034f1dc82624a05249a019fa662aa3370891f795c4e9e1b24fed3c81a0b56aab61c3036a68670482a487c54812c39e8700211659cd3c85b0dfd04679b7497a159a390a41f9479b450540f74243198886079e44d02fd92fd91015a81c9a391ad13898bb5277508e7814e2069e4a10a1ac34335652edd0ce5109fdc0834801d1020c3ab4617a3a41b123ff18ea4d9fbd27b47374c2068aba63caa1e9aa91b6fb812714745ecb854fa86e394e472968fba9b40e5e90e02fb4086be749057a4366c60833520885fe1ca9e8c8350201ec3de48f4061b17baa81279601c207ac4210c372a08e58b4cc52f6394359e222e85e23f5e4421431071950cbb92a74e8a8c57418f80a14214da47e4a220f3dbda06043188c926d2d10b5ca0604bf2381f47c98e449e6816e0e3dbd80003613a0e9bfbe4395f15280deb762336117e8170782cda127182913ec4fe8d6ec7aa11d6564a440782205623a8b10e71e4d9b434f32ecb8487fe971b40f0d298bd83ab8b996bacb7f82a4df1c7a8a41bb43160e6141b4c3d08cb2618f7d9058791025564a35166170e8290605870940376c2c81b05596929eaf4fba7898952b55d362ac9927184422db35a754d825e0614899b29f439ac87af88b738aed7ed6d0530cef9591ae0df98d76548c9332a6477e7aed2e3036fca7326be709867d486fa6414b88e3303fcac09f3436b26bf0ff70be06230e1c7a7a210fcb483b16ac5b0e94b204078844821a91265dc7ced46a383282515e45280d89c051360ea4ad32929b31044e0f1cd1e8cfced4d6ce0886762222360b34fe80dbad1165e87e6cf96812124da833ca0e63231d19c5d09006daba987ed11f45590fe263b96882e865303493201c797ae1980369a36d4889f20ba33204a16a79f268ad4599d348474e44a0fe6df93fd5d4f1bf7de44f6a72dbc1c3939fd72f6e3ecf8acb8ee2cb46c759781ee135b6797d733fe3ad2d3d128633547090328720862e176839419d99934dc73cabec65c40d058f62672ebdbffee93dc458e33fe3c21efc9bf658c9c29d680f3a5cb9bbe7c5adcb4e52dcd6ef394b5ac5fc8e55516e0107b049c5fb09e3df010c6096d1605ba366b863acfb3438b3e40b41081e52b47fd16cff807712d9db2a5e5445d2b4d0fb03ae4a2e0f79655edc60695ea740fd73999041f1a0eebb8daea53ecbd65a7f61e13c20e7e853b72d8287f2a9f0a327490832f27e5d7c710b19e616c2e78a40667ba6fc6c0045ae7d5ba9a40999cdae3642c2d354600e3475142eba9950b71d87c1630a92aa2271a7c551a51542b021efca65a6ea0c07f7d7a8e80117ac9316cf239bde498b938e2fb02e6aa8f4058687b68245a2b016e6f654c68440c47be6fbe2d9280a0facefc993a58103f39b3ab0d9976ffa898d1656101fab761c38e33a796fea3820f14a630d1ff0037b59c70149571aedf1ff6a1b41700b3b6dc1814defb40507be601107be601107bea0b984dec3ec400e16e10112ad9f4cae556eca16b8c9bb89958ce23e3cc04de6e17520d36c0393be80edb8ce4d07b219d768f90197b617324d57b9e9c50284077cdc5e1a84c29feae542fb075cde4e9db74a8d056c7aa7025c9bb777793b755db4b5303cb4153497d0833a1419954e7287ee8de880a5a3278305447a8fb650e5d0fbc43d8048cbfa79d8c292e6eff67a91255f2f30c476bbf71d9fedc6edb8c99264fe6990c203fe7b6fea2cf966a13d7e7bed2ce946f0ae85256d7aef5a58d2172cb2a42f5864495fb0c89214fc550efcc563a277856e76b00377ca0b65c57b505b3ea3bddb9bfb4f14b8a707ca767cb29446afa6d79633c8721955b4054b67f46e6665f608c10fe18df06a627f4b6774e29e07af7eb7d446db7a6e7d3a9153a265370a9e8696dc08477abe5b6aa3f00ef5951f8a7b2f353c884a2d7b5980444a173c9b7b36e111d3095ae4f5b52554b2a705ea6573ff2c3a2ddf68397ce9f81217c94ee8e4ed4209cfdefa57ceedb101dfca1e9106925c586ab2a6501a6a916f7c350a552e97d2f588f6858f4911c6b18b13d0eb583c475a121f9062516824bb78f51ac590ef3e17561f8fb5b53f3c5b275c7449e1f7ba53b7f8939dd73f1cd55a7693f565ad9635d1fb38cbda74933542ab27d2cd978c656deddb37f1b72731d57a72f7b409ba55d2379e98d7cbc80e13aac042d89a2df59fb18421cd1024c1adc7fa282d000b693dd533339179c17a700963161a4a572a1a2a378bd70bf5dddad9a30ee1e002324322962250b125b1cc42cc54d787bf293ea722b55f3d49369ef09fb52541715f2677e6911efe9dfc96843eb39b0dcbb6d348ea33bb41a195346f89ee0ad9638ad5084ab15be0b0467cb525d2ab131ce1f59a841de7ea2f525fdcebf16bb8d63fe24a8408e9852cf844af0713412416b37d0bec04d80fb09876b30222ed957ca4fa5447e1a954b21c4e31c03f4cbe7fb69b94bcd57d9df04e82e5362299473b2b56aa2fb262adb0c98a95c23a2b560aa0cf2af7564a1aac5829a1491b2bd66a881513f1dcaa3b4b1f2c99de41ad5543d2d40b1bd3ab16d6a6572da84faf5a529f5eb5a47d7af51a4cefada6b7e666b780d7139f23a52289c249cf56654112797e5fea9cd62e89246cdc8357fc75f0bcfea4e94b39b7bf6c3e05eb93ef91c251c983745c747967a0ce1ab54a5878d09b3f3641bf13e8775f015d7bedae1cc84f2bdfa3db7c5b650193023e0b977b20452eb1c583c0f531fd8dd33501627376efd036e7bc9f3cad26bdf252a194b542615d602d483071f9514212b823c3b342f49c136ff9e23b42f59f4f2023e4bb58c2dc234a8ae8e0612613dc92d3cb0475536c3e20a8a98ea0d6d3b92ea9c252f22a09a6f4cbfae6498d7245b8470524db8e9b445aa95f23c796c7028d265e03ce7690c9ededcdad2c862edab4f3a83d44cfe5fcc6d6536c9457d3bb399bd13cbceea568569ff4bf1375314e627920899ed417f271de4eaec67a07ebf7f6a454503b853278e78d46c24b5d7a6cabf608939eb32e0a2a4aa77d7e547fda2bcdd408953f72af9409a3b657ea835b58a015eea9259fe3610bf4c3949d32adee9429efd7b89d528eba1686dc505a2bd51777ca5a61632ba97554535a6bad6a3b65a5a4be955481b56f25f51ada29d3ea4eb9647a07951e17a6572f6c4caf5a58df296b20abd3ab36a94faf5ad23ebd7a0ded949a5ed8299b783df159802a3ba537496dd9aa2cec943e81d1528fe4ff033b654872e7b232d5760da8f56fda29e39a682a055fd8296b182af72f3d61bdf2c976cac08f350efa9b1403e5f9d359c6ed94adf0f7d3da4ee9eb943ba550f8989d32d54e697866a7ccffdfdd29c32206a1f9c04e4975ed94d6eaabe455124cfb4ee90fb84705a40776ca3a392edd2901f71bf73a64bede24ff8dad97ed9493312f4942417ec7bcebc43af40d7ee5bea971b5ee9bd582cabe699fd9377f6defda459b56c3a3326219fd3090095f8d09f56679791b5171a72f82164aeec71cf3da2ce3646d6adf27b3725b5dd848766b858d8da45a58db48aa05f52357b5a4be91544bda37927a0ded93d9b7275965a308e67e7d5b34eef864544b0332da370aa47bd3b86359965a8c3b7460d871f9b4161a2a84a1ddb8e347a6b7dad18d66f3dbf19d3da1ea89a214a39ae0436274d95982746faf18c13f9b71a749f85fcfe3a5e7fa64dcd14ae9aebed5b8b310aed16ee431633758aa3017cb6b26ae3696a37a2bcb29a3943d356199fa03d092ff08e1a193c31cfd352f19adfb3ae78539a7bf2a12a84d7fad545fe4cb5a61932f2b8575beac1434f8b252d2e0cb4ac912beacd5105fe662c060e95932bd835aaba6a5a756d8985eb5656d7ad582faf4aa25f5e9554bdaa757af21fd55d30bfa6b13af273eeb55452c29e59228ca5665417ff549b77cc2afc538b176b1f455858e6cdc1b4f0e979b630a2b742bb57e55c178c8d293d4f4d77220417fade1b5d42acd41c5e9afed63fa9aa5a7eca55de961ba654f07adf0f7f39afeeaeb9482b7256bd6822486cb8f72e9af8667b48fc1afd05fff71d2f937597ac22206d9f980d4a6baf4576bf555f27a042acdd253407a407fad93e352fd1570750d34a87083cecbf1edc7fbd964b6feea464f9d4f863fb3ebf04c6008ccbfbd1e5ffd310a36a1c76d3d7a9af4ff5a7f151d590620b9ae9995c85e555faa117778a746c6a5c2f6359e7de9dc288b8f36d34f93764b93e6b5a03137ba44db7d5bad5751a0f5f9378f485ab45d53d7b6f4e2eebcb6a5bbab7345c1965e087a74d5ee55cbad9ba8f1d7e68bb03b58b2450fca1d7d718bae1536f6b0dd4a616d0fab16d4f7b06a497d0fab96b4ef61f51adaa207df9e0c2a7b5470b0d0b745d5d9bf02ab07696d899a01daed7b148868aaceca8168b2b8f1620d1d38d539f4506fa8e0dda261ed5ed48f6c4fa8acaace1e4e29c135c1dfaa3ae7529df37f3ad539ac552984dba81d5f195b5a3de12bd5592bb554757681d5edfab2f93ffebfe322ebdc36ef0a1f591718be699e7cbc017b39bd2597d5d57486afb03246de913cb1f075e97694a21119894c9c59e1955c3d7447708690ec4cafc72494e9750e2e3b13e4ed17036a6c3576de06265eff32997c229dcc0d00ba2692cf9ce731fd5d4fe6bd4ea9cd80909bcf74458aad31c06e3a17379dbb1b4425427adcb9a56c7c8660b791945706c0a170c25b5e7fe9754e78cc76427e1be6811734370b1f2753ef847207b8cfb35e2738dd30ddd9f9d5fd0537e556e99e66b7f3f1743627b9e6f89c449bdc0d59d7f8bf50a573455a2fbc016471d192e8d5b15ec79e2363001fe4f7c38216e3a2bbe9e5e5e4b66bc3bd9c7eb8272da53965cf3fdedc4d044540c32d86ebca366426f41f5a224bf3094a2657974ccc3bfd50c855fea59a7f0e1e42da4c3ab8e9308ceba9dde290687176a33d5b739c5e68457a964f47c7ee29175edca2dc159e4cafc63c0ac4c662ce4c61792ee4839b9c274adaa881dedecfe471b4463d73742aebd9e974b19679406d573aac410a524cf02c5d4d54be452d679e41ceabc2c43ae0e94f6085c267f53453a4775389fe206a54e1f58441384f1f3d45aab095be22201568caa37ef2d0d71d4f5c01ccef41468c25b1ebc4cf10431d295c4a8e0c3c6a4f6c07b903881f54bc385107f26758cf7a44ffea016f452a129fe501cb08965400f37b30e05d518b175394880596eab107464c7c0fc12c04421077621175baff598f8946266a8e30244553267d82326ccc3af4a715d0fc6631080422a72411fa0a3465c8b210f414720b64ba5528b8ac62839e052111e046805f4a383d4015782a9d23ab00e537e355f811f99b22e2a108ae022a9fa3b4476c2f11877af99100d49805dad1f71e91873c0a4d981fa135ca7a483c84228025692b8fbb4bdd18f0e23081678aed235f841ee2dee62bef882b0f02416a047610a045940ea05d01715e7c246e4fd19184cbfbb5c049bdfa48b9f2710c468a5124ac991523506424fce9335825c901b1547c860808f8d25be6798f3750891103a5047c13e2a3f5c0a36f77fa61323305b7e082e3cd93d38313d37a0b5e50ad9fc75778d314d9503b9f500e3f5d4b4b3ec3f19fdee5d9b65dbea55d2373c730c60aaf6b2a69d57bcf1c038d53b088559a03dcdc04b7efafef75f3f9f3c44b64f1e3e5d5cdcdad671e8591c01d8423c57ab81a7a23b888881626cb3a887132228b8945e629498b0a85d0591f31d4b047545bcc4a12874bb0524a7df985f148a6029089f426526ce040c15072e852a0a55224109ba9c0e710b8255e03174a9ec4dba103028e942e81802a02cafc3828e2214b4248f5918c02a4ef8034c4660c8368d944e92b948081803186c177b892204a82c4088826a45361cf2267f96eb8611030c8bc1479e7a273744f4b649a5e5eb117a3c919411e050219e9d28f82a20ca6243aae4f8a0a05f642d10c83efd18868750601af323ba23719059f611462bcc8f4418418e17d0ac6b35150e447418605a29de0431f5c2443375390015ba28975240693b0246851c1578615ca1807116c3c6d05af21e314fd2726d63088c053b01394cb08b51a7cd723a00a2926e08fcc06c405fa7150e4c641503161d68494851851f13d73db72fc4b3496e21e8947279852f1d6360eca908984be2a080c2987ec9330e1330f872b085c419404531371c630f8ccc3f40ae7d51ac1590487f9615064c38031094585a24222008908a626c960cfe122d51904ef2ff3c0b90414d3937c182079108892bf04b1b951f099514856d00f61fbc4fe4364d2d0c5d904aad38962dff91740a2502b8242155d471614045b110448178c02a910f124ee2001974a254320b410ca32498e10aa8c5c065f8aed25484dfb009f3342da947800804a996291c0bb7c8f95e78110be8c5064a23ba12abf1894b9c5680490217b9e3b5da0103c65b804fa013a0b3a069ad5dc1c797d76d1e01f71a7ccdffebac7767dd4006dcc7a6ed8521fd8b9c55b0b564bcdea9b276f652c7bfb64880fdb331e93b394a0ff5aa6d7fbd76f48081a454a0b0a9ac9d8f5d3cae1f417a7828c51c2c8c2e71416b4a9f9f8ec0a7f5453b72d36fc2b9d8ed4296bcb9dc0d25e1918bdea59b747f73a00cb2b3b388f0465a6be182cf2f12d9ae26c3c3b9f14eb7c309fe8ead8b49cf712ea5e7aaeec905f504fbc76a429cda7f32faa85a45bb948c7c9459c5cac9f4793fe3a11ecf93af1d067eb517e467a14e229f3642c2088a395dd5f3e6995aa20f4393b8bc76797fde1fad9c5f9d93ac1be1989eae38bf5647441a8239b6c945d0a04b2a41887bad7efcbdb9bff3599f52ece5401265f714edc762d06d6ff685887eb564ef637d791e16aa79fe79748c4738216490b815683524980f138cbcecee01812449c0fc7e77a32383f238cb63fd6ce7b368695cfb2cb6842b4b8bad3026fdea3aa6a8f3113824f38af42887be5747acdaef8ee745b7ba0986aa54c437fda8f36920839f6df555bf12c8793bb3b0e0bfaa91309fbe5f5b5687dfe11c5f176f26932e6e8e11ed3b5727f4660cb9c5e7e1189bbc92abbf6cac9cde59c2ce702b6651f3e9e4f3f7d2109e5a087cfd0ecfe9a1f30712fef766e3e4d669fbefc72d5614bea65ddce2736d8e9ddba874ede02e2383b9fbe30cd99aa443d2e4fef0c5ac41e267077ff7935be3aff38b9164c3ef66d0a220e877063111b89be55d6c8021e60e3dbe92f562c84863cfe064308d5a60fc95905fd1ee89473876e0069dfccc8696fbb7c4792c4f637ce14e30f3733f47a5e4c57c4f4d06e7cd9f7ed6fa92633af9a581f0de2b060aee4ec82b8f90bc5d9e6a3f3e1f0724c6a93e8321a8c276876285f17d130bfb83843c31b4c086ee6c3c5c5e8fc82dc43e7d1e0cc2d80c8e370ccd9e9cc98c5321b5f4e275717d6ada8e124bc546093d317bf38ddca7b057542b1601fe5c94fc61d4c8fd30f0a59b044ad2b779c6530400aba0274aa0b67bf07412a7266cb3bd7dd4e12773efdd2ed5c7db9e1d4996a95a2be9d68cece9eee48c7427b09794885b90a0b59bad33c4ecf39674cceced18e271354df093f261c05507cf36872311e4e26318bd49f905d4941eaca85949f29143ebb1c8f6ca41200b575b00ca90faf8368a5e4982d4b947ac211bb708eb3c4d34a82c5667235d9a8ae963eda6af5e637d7573fcd2ef23365a147044cb2f3417f3c49cfd9bec6e9c57976ce5676363e676f2549cd30ba1ce5e38b6834ce07e3cb332593199e0dc6266394e66a256c4b1b55bf36cb80b532bb99de4d3c7684e90a592bd995276b5ea775274af1993012a3de45e8d25d77c1e9ce07862a9d4128b04594f8a86247bf89f48634c7e9250afd98b462e429626f3e9b90808b8454c964148ff3fc9268efb3d17976014ec6f9e524bd8ccf471797797a66d85172ac2a0ddbef3b048e7c42ef6eee6fcf27ff764f408e1f87b262d591695f1e44a6f262792c9ddffc3cbe9dda9e045d5b81ebaf8790fa69c651ee3c1d5e5c0ecffafdf1458c12d79f9c8d98c2e5457a7981a08ee38bf1c5f9e48c7c3370653f3ecbd20b4ee867f9f9d9787c69aca7dc5825a616ecf4e227abc209c299f4b5c4ca8d55c599fd76a2a8c059d60febd09029897e2ba5cab93236e4933e633c8b46d1f9e08c0d219e5cf6196f7f32be045763b69e338e204adf37bc60ec242fc92f3920d8281a324569b45626ecaa5c4bcca7e32b987932fb80d9298160100ed76378d8d188126b3570f32881a354582b6e33d0cad84f4c6567d32b94803fc61a95125f55d7c67e234f94fd1d73964c4273b69e7e24135955be2bf955956eedf72466139e906262703ebae428ad93eaf97032185ff42f92cbcbf1198c793944ac2068ce1224358af7c5457c7e399a40c88e19953cab3e59fbf275424423dad79e72fba55087debb97383471cdd1e9167698ad6ded76762d34013baa96a2c98ea73f680f3fb7ecd2a2418b643bbd99b3496193fb30951077116d9637df7d0b4634ad23e516d7763afee0e41aa329b120992f654cfab996748996a1c36cd86168a183eaca23d0a448a390f3bffa5c875ea20edf6564281e3ed0e297831389e8c42bf3944a960d4e651e411a9c7e1652b43d9ff64fb3b2c20389b4153f10c65a9b43e57b750e8a025839de79bbf257a8623afb743fbf13516cb9282c4da73938cdd295da2ccb91b129df9c9b4f765945e7f60a80eb7be9b7be7963e6c108f86fae52e5bca288af0a10bf02850375a5a6e2a61e5753aff6366b568c8355988faea9173c9b302b76c12acc47d7d4a37f4d9815836015e6a36bea65b226cc8a3db00af3d1352de145490b86a38a21b00a53a2fc51359534a3597350da2dab30bf5ed3139cc22e2af0b80098d881c651b342292aa595ab8f92642d3ea21c3b2f62d9c1c3338b905aecb28e93cba632ff564adb9845ceae952acdf1d54bdbc757afd3189f6983f3dbfbf339d70fc18372619cedb5dac62b335439de02609dc9dbeb7c85d9a5d215ab58003582fa0b471d56b48af85f55fb851d2797039704af02ff75d55fd8f97339f4a4095d3beda3abbfd0e34a5fa99e36a1ffaaea2f2c3dc1f2c1e84987daca88591e5ddd65f1585e5de78a1af41a192fd040a3baa504f9ca60064de8ed2419284cd583c068afd964ccf65aed0cda5eb7c1a89290ee5a7a813b2b45ad2c5929aff361a5a0c17c7eb2ba7c09bd86e35d65292aa5cdf9578ada275da9e067ea1fabfbc6cc574e71a6afe2ab1af887fb504cfe370410361f
3643d71cb5a8adc733139cefe80d3ae3091882c886d05bd7f64968450b4ecafe	0	\\x8310df4f6f44113fb1e316fa7e44113f0000000000000040b1e316fa7e44113fdfb64ea48e44113f0000000000000000dfb64ea48e44113f0e8a864e9e44113f00000000000000000e8a864e9e44113f3c5dbef8ad44113f00000000000000003c5dbef8ad44113f6a30f6a2bd44113f00000000000000006a30f6a2bd44113f98032e4dcd44113f000000000000104098032e4dcd44113fc6d665f7dc44113f000000000000f03fc6d665f7dc44113ff5a99da1ec44113f0000000000000840f5a99da1ec44113f237dd54bfc44113f0000000000002040237dd54bfc44113f51500df60b45113f000000000000104051500df60b45113f7f2345a01b45113f00000000000020407f2345a01b45113fadf67c4a2b45113f0000000000000840adf67c4a2b45113fdcc9b4f43a45113f0000000000002040dcc9b4f43a45113f0a9dec9e4a45113f00000000000010400a9dec9e4a45113f387024495a45113f0000000000002040387024495a45113f66435cf36945113f000000000000084066435cf36945113f9416949d7945113f00000000000026409416949d7945113fc3e9cb478945113f0000000000002440c3e9cb478945113ff1bc03f29845113f0000000000001440f1bc03f29845113f1f903b9ca845113f00000000000028401f903b9ca845113f4d637346b845113f00000000000026404d637346b845113f7b36abf0c745113f0000000000002e407b36abf0c745113faa09e39ad745113f0000000000003040aa09e39ad745113fd8dc1a45e745113f0000000000003340d8dc1a45e745113f06b052eff645113f000000000000374006b052eff645113f34838a990646113f000000000000344034838a990646113f6256c2431646113f00000000000036406256c2431646113f9129faed2546113f0000000000002c409129faed2546113fbffc31983546113f0000000000003240bffc31983546113fedcf69424546113f0000000000003d40edcf69424546113f1ba3a1ec5446113f0000000000003d401ba3a1ec5446113f4976d9966446113f0000000000003f404976d9966446113f784911417446113f0000000000003940784911417446113fa61c49eb8346113f0000000000003f40a61c49eb8346113fd4ef80959346113f0000000000003e40d4ef80959346113f02c3b83fa346113f0000000000003d4002c3b83fa346113f3096f0e9b246113f00000000008043403096f0e9b246113f5f692894c246113f0000000000003f405f692894c246113f8d3c603ed246113f00000000000030408d3c603ed246113fbb0f98e8e146113f0000000000003e40bb0f98e8e146113fe9e2cf92f146113f0000000000003840e9e2cf92f146113f17b6073d0147113f000000000000374017b6073d0147113f46893fe71047113f0000000000003a4046893fe71047113f745c77912047113f0000000000804340745c77912047113fa22faf3b3047113f0000000000804140a22faf3b3047113fd002e7e53f47113f0000000000003940d002e7e53f47113ffed51e904f47113f0000000000003940fed51e904f47113f2da9563a5f47113f00000000000037402da9563a5f47113f5b7c8ee46e47113f00000000000034405b7c8ee46e47113f894fc68e7e47113f0000000000003040894fc68e7e47113fb722fe388e47113f0000000000003440b722fe388e47113fe5f535e39d47113f0000000000002440e5f535e39d47113f14c96d8dad47113f000000000000304014c96d8dad47113f429ca537bd47113f0000000000003240429ca537bd47113f706fdde1cc47113f0000000000003440706fdde1cc47113f9e42158cdc47113f00000000000033409e42158cdc47113fcc154d36ec47113f0000000000001c40cc154d36ec47113ffbe884e0fb47113f0000000000002440fbe884e0fb47113f29bcbc8a0b48113f000000000000204029bcbc8a0b48113f578ff4341b48113f0000000000001840578ff4341b48113f85622cdf2a48113f000000000000f03f85622cdf2a48113fb33564893a48113f0000000000001440b33564893a48113fe2089c334a48113f0000000000001840e2089c334a48113f10dcd3dd5948113f000000000000144010dcd3dd5948113f3eaf0b886948113f00000000000000003eaf0b886948113f6c8243327948113f00000000000008406c8243327948113f9a557bdc8848113f00000000000008409a557bdc8848113fc928b3869848113f0000000000000040c928b3869848113ff7fbea30a848113f000000000000f03ff7fbea30a848113f25cf22dbb748113f000000000000104025cf22dbb748113f53a25a85c748113f000000000000004053a25a85c748113f8175922fd748113f00000000000010408175922fd748113fb048cad9e648113f0000000000000000b048cad9e648113fde1b0284f648113f0000000000000000de1b0284f648113f0cef392e0649113f00000000000000000cef392e0649113f3ac271d81549113f00000000000000003ac271d81549113f6895a9822549113f00000000000000006895a9822549113f9768e12c3549113f00000000000000009768e12c3549113fc53b19d74449113f000000000000f03fc53b19d74449113ff30e51815449113f000000000000f03f
399fe6efc3e9228053c782bc487cfb8786784579dd32e75ddb13bf5be750e24c	0	\\xc72f3c2ba5932940d588f22ab2871540bd15563ec32b064087be075d5f7319406c2d216a46712c4068eb568c7c34f9bf8c132c8d869f1f40
3a104d6d088bfa63c019881ef2a0b58041561f8125c802ab6a8d5cb6e14f2212	0	\\x00000000000049400000000000000000b919ef07a376db3d00000000000049400000000000000000d1634721822fbf3d00000000000049400000000000000000fe1915128334bf3d00000000000049400000000000000000b3f4d5c94e96b83d000000000000494000000000000000002a7645d89850bf3d000000000000494000000000000000003d7e2c8cac2ebf3d000000000000494000000000000000000f35b0fe0ba0b83d
3c767e6062930333113ba0d2d4eb4b99f316f2e897107e207f6d32b0c728f02b	0	\\x04b1acaffa8539400000000000000000f81b9eed94a69c3d00000000000000000000000000000000000000000000000004b1acaffa8529400000000000000000f81b9eed94a69c3d
3d637c5bc87492729179fa9baa2a7fab3864543697764ee9d515935e88770ca3	0	\\x0f72617319ec733e2a7ba9c3f73b47be2a7ba9c3f73b47be9ab8989b1a5448be593473b81a6247be2a7ba9c3f73b47bed07162903d7a48be34188b95fac31f3b6d243778004cc5ba3c52108888a855be2a7ba9c3f73b47bed3148fb8de4e583ecb9800ef744f3cbe7c2d364284d5fbbdf8f20d4a09bdf13d8dbc307885f0eb3d6e51be6640d432be5895e4dbd2742e3e474d8e2b76e522befe80b373aad8123e2a7ba9c3f73b47becb9800ef744f3cbed3148fb8de4e583ed2d6a197f0bc32be616aa1948b06e93d2fcb086403bceb3ddd9f2caa7cf6f7bd5295e4dbd2742e3e4e4d8e2b76e5223ede80b373aad8123e9ab8989b1a5448be7c2d364284d5fbbdd2d6a197f0bc32be716d6f6c2fd9543e9148cd8704fa32bea0a337db1a8af6bd88dd82954304083e7f840d1476fac8bd2fac6d4505fa283eef9db736b4ca263e593473b81a6247bef8f20d4a09bdf13d616aa1948b06e93d9148cd8704fa32becc13f3602f64583e8ce8ef0b3b663cbe368f145b0717f3bd495f9403e9102ebefdd5b933c069223e278439a45057133e2a7ba9c3f73b47be8dbc307885f0eb3d2fcb086403bceb3da0a337db1a8af6bd8ce8ef0b3b663cbed3148fb8de4e583e7051be6640d432be5c95e4dbd2742ebe4a4d8e2b76e522be0181b373aad8123ed07162903d7a48be6e51be6640d432bedd9f2caa7cf6f7bd88dd82954304083e368f145b0717f3bd7051be6640d432bed3f04b049edb543e40056bba4958e5bad834994d4f7e28be939ffa4e070a273e34188b95fac31f3b5895e4dbd2742e3e5295e4dbd2742e3e7f840d1476fac8bd495f9403e9102ebe5c95e4dbd2742ebe40056bba4958e5babc663b72de2d423e9b149e19b4b2f4bad3d54265e940e73a6d243778004cc5ba474d8e2b76e522be4e4d8e2b76e5223e2fac6d4505fa283efdd5b933c069223e4a4d8e2b76e522bed834994d4f7e28be9b149e19b4b2f4bae5c7ea36b41d443edcc641a82068f63a3c52108888a855befe80b373aad8123ede80b373aad8123eef9db736b4ca263e278439a45057133e0181b373aad8123e939ffa4e070a273ed3d54265e940e73adcc641a82068f63a0629586c80e14f3e
446308bdbbc0a4b4bd66ffe604d1095de4f1b85d6f9d5adee5a7e67397639432	0	\\xe891a0ca850b2940000000000000000018bc8ab8b621a93d39a211312f703640000000000000000019bc8ab8b621a93d39a211312f703640000000000000000019bc8ab8b621a93d06369d1130793840000000000000000019bc8ab8b621a93d91fab9fb0b673640000000000000000019bc8ab8b621a93d39a211312f703640000000000000000019bc8ab8b621a93d1b2a25b0587d3840000000000000000019bc8ab8b621a93d
45200025f1eb7cf7914ea9565b0fedd0235a7ba75c1f773c7feebd26a35eff18	0	\\x000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000d9e7368e1c1f514000000000000000000166cf4409d4c53d000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
46bb0cac8ab7801ded4692e6f461bcdb613c6eb40e43866542d0c4484ff7552d	0	\\xe36d3f5950e1004100000000000000009fad1dfd5f40573fd83e795e32900e4100000000000000009fad1dfd5f40573fd83e795e32900e4100000000000000009fad1dfd5f40573f15de14753e80104100000000000000009fad1dfd5f40573fbed6aabfd4820e4100000000000000009fad1dfd5f40573fd83e795e32900e4100000000000000009fad1dfd5f40573f9a5e8728487f104100000000000000009fad1dfd5f40573f
4739b8c4d7f670c618e3ecefcd10d53d38dd1e79bdc1a59f6aaffc9cc08ea3f1	0	\\x7503185fbb7b813b455bda7a5e197fbe345bda7a5e197fbe28e910a93d7a313e9a4c49a0ba017e3e3b5bda7a5e197f3ec3718bb665bc593b
531556e322a0d61d649b5c83c358eee526cc9345c4f42c738725a7d8480ef88f	0	\\x7801ed7d09731bb796ee5fe9a83419294331bd775389efbbd42e6bb524db593c33c5a569732291ba2415c73395fffebeef00e84637414976f2eae6554d2a65b1b10367c1c1390707ffb336286e6fe76bdbffb376fd7077d79b7de2cf6eb0b6bdb6f3307c5f2cbcf9a2e80d3fb5bc5f8bd97c3c9d78c1b6377bc09f60adb5d60dd7b67f5e3b3ed8bfbabab8da383ed8b87e7db6f1d37452ccbf5a7fbd1e6ee39f68f36f7eebdddafedef1cdfedeb637ffd09b1573af371c7a0ff7de62eadd4d6785b7f8d0438bbeeffd8b379d7928e14d47de64eaf56e6fa783de02ddb698b1f880a2bd1947359e237fe1f5fad35f59bdf046b7d3e9acfd6ead551fc50d47718351bce028ce7a8bc10774af26c0d2d5c8161fd0e6c7e9ec97fe74fa0b3bbf9d4ede1733efae5ec73b9c159fbcd1f8fd83cc03439d2fc6b7b718c3742ec3e660d03e1adfdcfc7fdbfcdabf03023120f5f6434f56e4bf08b121e19220f5ac58ccc6037cedf06bbee8f5c7b7e3c52724ec32e1eaecda1b60dddf17de78e20da693c5ac375f78fd62f1b12826dee2e3d49bf6e7c5ec5759ff395b4d514da0cb46f111a229a6c55b59cbcbb602df7bf7e047fdfeb77b2c9d2167673c198e27efbdff064e781b267793f599cd3af8bdcbdfdd3981ae578ff53b483c9edc3f2ce6dec62720e9f4a337009af40baf188e17c590ad74517f7bed46e1c4463947e980593fabf17eb5beb31e71b976a5fc85ea4706551b76dbdb47d35ed11b7c9021ff2bc684a5004465dac0dea25848b7249003a29cb761964e758a8cb49d74fc3089e34e9ea5711246c5969fb06fa9349bde498bc0abd9f8b7ef88c61fb844c0be45ef17acfc74a486a7305d7a0399ad5d15044681ef9d00df7edb6793cc392a6e875ebf37f8c51b99c6adba4410d47db8e53ade8e412ea3e9eceee1b637570b485ce89674e6351711d93f6b56f0d5fade7aa8569195342502a8fe30f33602003f0c83d0035d70a09b2de215d76e799d6552c49c7d100f1602b8d1801d32ab6e8f4db7ac72d01b2ca633b090fbfbdb71317caa17a2d619f0633c9195c367d5ee89699785caf117664cdfd6f88f9e0c3804a884539249e4a8f95692c03bd10971b837f9e42d8ad99d748802e4901bbb17afcf6ff05710e9abf503f2a583f5081c021c6c0666216c52fd260feb9eef6d9c1d9f37cb6ffe0d8c6c755b93a218cec15987585369932ca89ec8c6a581e5a6fd96ab47b4405eb6a920cf09df00a87db53b0c6ec1f64825b79fbc31f11668ac79f3a4780fd6f16bd1f68e17e02fdc3fbc02ff7eaa568f24fea6980dc70352d54e806fd7621d72b10e1f59acc68258e5eb73578b5c4f2bd7a3028e5d1f9bccfd0c839f181071db31298fd71d4f06d3bbfbdb428302eb68a7e0f3e398a42f8bab57970bf2565289d7a67a4bf63ad529f741aee577425a57c5afe3e2a3e24bdebcf7093bd80772f86e287c717a5bcc7a934141eebdc3a4daeaaa0dfeabf5332eefd97ab2842acee57ab7d6b33935462f88211d9e4f0d73f1de03f2e0681f8abbefbc9e37c120b9e90ea732966e48bea538beda8bbd0daeebace0941f0c730f2394bab636ae1da604ed4e92254918e49018e22ccc62f0d70ccc508a5f606d64693e7ec0ecbd616ff68bc75f6d8feb2a398be2b6980fa6f785c76d136cd150bc6c722119e6cdf8fd87059221a1e825f436eeef84c3333fcfda719a467196869dbc13641df62e8c169beac7deaf0518f164f19df7a1770b7e8b1d052cd7bb1bcf66f8337f988d7a03e11e21d9e81976336c6b8e8e901bf8513bc31c7d741444a99fe7ec89d5b87d7f464fe49ca753d2aa734ec80e223f688751dcc9b22c8e233f93ae58ef33bb128e5b604a666314e443aaec8b5194e661944404a0de1743d65805b716e42bb091815770f5c05c2683db87a19272423223e0c704501e7a43d082c82ae4c1b5be512c68075914fa51d489b2d4c736c54d5966c8369e8b1a24cf5d232901791248ac323b64e8d985691ae449de4953333b56daff0dbb96f78f87de04c2a2c03e2281da6d75745bcc605b411e879d4e0a14cf7d62382508a9e4688b8245adad8e1a57a4a591c8cf01d22cf7933c0d4d5bace4688b94596fab6d5a43164716753a599efa511c257e665a6335476ba4e0666ba639e4b1b9384b0096304aa33ccb4d73ace7684e08a637840c0349877c2e22822a4686cf5df9542796bfcb0125126c14514bf2f9793f9e2fa6139daf51081826f9fc9c4cc7f3426713783b223347fc391affb680e0dff2423f4cb782702b4c6efc603b0ab643ffa7b5df5b5a3c3647286ef60db197abee94577799b35210db136819c9a42e2ded33af94710ef8f5884872c8fc6ad33de267174c411d5bb008c74cb1b9ee4b2688b08bdc137e9c35c8fb54576910228a9f31c746004d32e7cd748dfe174be90a5b2e97d3355abe72e5a84a57ccba1cff56e080db5abbe6d7cd74d1bba584c23d1489374ca4d02f1ce535bf8eefeea7f3f9b82f74fa8629bbbd0977279c3caa1316f11de71e34b1839f6465295933b7d87fddf9a44e0fa5c0bcd74c8784c15d73bf997ea4d2af9be96f55fa31d2c37618a4799aa479278b3a31ce17e81bdbdf4be425ed340842f08d30f1c328ebe893c7499905d694664990f9b926dc536405ed2c0843eea6499046c8d7bcf1acaa86c6f22c49b1e729023dd759518cb1e4499c47babd0b9d9184d8b03a7940969b685678a9f33076f496874114659a1bbdd25919baf0830e2aa679a2baba425618c4a4752cb93e31eee037f3b9ede36763cd53aeed5e33fd705dd2f79be9472afdba99fe56a51f217dad8f732c71e8181f58ae34ebe4d88b3b610af61568f9e325f2b23616b283f16349c0217203009dd509b0f67984b32100a8a6778aaca8ed2749908313a206004b6cc2de7456d68ad955da49b0d4aad6b9ca8a221f68003cf0514daff285ce4ac30c12529cfa5c6d55eb5267e569802d9e80ae00a0b2620cc4cfa23825f6e806af90158518cf01205113202d4407e26eaf1f890c49ca32c2b2fa6d9f671c756a671a47be4b2e7dec5ce36882922ccf36ae2c342f223891e6504fb1a6d0b22a810eb7d7dfae27cdd31ab45ff89fda2fabf0350b5fabc23cce1d5f9fbf3edbd9bf3207af9df570b3559ef0f8f5fd0b1f4aa3dae98cc9d691cf6ade5af2fa8986833bdf30c7f0efed8fbfbd085a18e5e5d5c5deebdd1b8ce866ff871b7bccbb1cf32ec6fccde97e6db9ca0cc7529679df6f05fb5b9d6fceba3f38db7cbc6b2817b6a16158eebacc70745de6b9bb2eb31feffa25bb7ee9e8bacc70745de6b9bb2eb31fef1a3a88edf51347d76586a3eb32cfdd75995d6a0a2cb431992d9f0dd79041a3a755f892a3bbe4e84ae4b572cbd5ddfc3e644b1be644d9951cfc4b4271932ac8a54613f5660d1158a9d83241089b4f8f387a74c4c8151cdb08b65c53829681aa8604fa0e35f2ea142eda62ebc8becc96c8416e0c93e4ecba3bd71b3502dfda08be0dfcff483741eaea67906fb6543143b05b3ef980aca735fd2b42e20a03d35966a9df30fdcd727a578812ffb2c666cb6f05724e7f6d86f7e7b1ab0098c499bfb19afef35aff5f6658e7c315cd2d6f69659e9b2d94d9751a6a6e0125e36a6e01658683239579eeaecbecc7bb36bc6969f729331c5d9779eeaecbecbf083334e47200b16ab53495529aea80c57c8634a5eaac96a6ca3697c405378b56a467f12048ca322c0710caac9a34a5a7b85a9a427b6fd73b6ccfcc94b222b8878b81a0f0b52a5cdb39b4461d169e9a3415b9a529b1041a7db1636ecb5cfd0f495318f32ec6dc24a55dae24331c4b59e6b9f1b9cc7e9c94f6d8c39ea3eb32c3d17599e7eebacc7ebceb97ecfaa5a3eb32c3d17599e7eebacc7ebceb13767de2e8bacc70745de6b9bb2eb3dd0c4475f84c690a852f393a97e851aeee9f2d4da54e692a7d9e34953d3a62e40a8ead94a650e01013fe6269ca30498734156d6e6d2494a63291a6e467d079ae3405485c61607f509a32c3fbf3d895d91ede584dff79ad37a4a9ff6586864b3ad842498f6eb650663fce914ac6d5dc02ca0c47d7659ebbeb32fbf1ae4bc6d5ecbacc70745de6b9bb2eb3ff22ccd0900b3d5e7ea693cbe261bef6efbf432b2bf6e9d299e9c6d8e3a9cefd30be1dcee069412fa41ed57aa27bbfa66b126d47f7f83b59781b0f93216c89b3f91cce47233114ce61c1991534038a3edeadada7db43cdab04c545456ffa855749f11b8cb2f0c7c08095570edb14cdfd55ef63698f6ce48be6feecf5017d527a302c8f173084a15e4385dff27848f56064143f09ab0fd7c844dbbfef302cb80a8b2540591a5cd9621b70991eb4bb849809543e53ea9611b1141cc31a5b5a420919b113ecf4e6637e8871a01cab36018965e0e2e344d4f9620cb82afef1309e157700222a8911e07cbae04a8909e06afa51a9ffab9e902586804b05f9d9f42352c418700a8f855b7c881da0b413bca55540f045b7445bd30f6522d706165f31f2fe280684dbdef88e6053a885c23f3159b9b234c1d915efbb0b659fe8ee48fde9afbd19acc48302b8a300ab9da0d054b769398291f97e3c019219b34657b0f5926977bd4fb08d8a1118be770f830f6c40b013c68cd27d6bdbf27c6101c1cc1a4e374b086ed69b80a9597c7bd880a068a3013b5fb0b05e5df9d3b0b2605da372952b4857afca33132b0abe352a9a3c856eca41e963cda747508ecb4f30d29747636f575977b46f8ed2d95807089cae21902ca977122390d48aa62ed905729a6feb6a9415c8b8ebe0ef59b47d163b0f285461733340a19b68fb266e411f176d5fc7ca6ba7ab6c24ab474e512a6f4734bec06a9144b19fa59564e5ca093058c7126468286e07390c137e108569e64779d5902b870de9811b570b388fbea256ebd57ade8a5a3756b2f6e6cc6b2aadaeb2f460764a4ee21a58759e6a8a6a3eb38bd0e2226772ac1824c3255797e5b5a7e24b598ed0ad39569ed1ad6be9908d34004997b97ece18b5f635474da22dad14ecafbb0b571335cc52c758c3ae98d8d58eb32c0c13b8cad0ac6781d395b3029c391a0adb5904835148036098e451054e570e1baa21315d84d716b4ba8222951d142b559e7fecc37bf5fb1b9c278c3af49b40164e66aeeca5a85f5300ecc18cf263f2b7f30dfc40cd7fa30d0266941f93adbdb0aa4b33ed1a36730c8366d49aeae538da3e5e45587538961e5f1b528702d4f5abab1b9a7e8c51656b4bd1e00b0c4b35ac8a52c962404863ad8ce0387cd14415145bee931356c2fb71d8c23c5f8430f1e0af60efd671f82da6ea5a97f38d6355c8a0901e844224e3bf4dca39df7809039418705a2f392a8572ad1254fb2116d5504aa9ecad0e66188de34056f2098c03ecb1613bad90c9950364aa34d762fe1dcec6236eea64687e1bd6df92f6d5e260157671a8e1127d2370c15785023f18f2fecfdf6e4793f6f1f5c1c5d5d9ebd3eec69ea88e5856a9b27f3405cbc9b3c45ea4b36f900ddfe743fc09e886fb93297e1861dd40e441eb30da5403506a771a9183769c6430d6c6703f82075b6aecc65d1ab315392b7301b87150da0770a035ba7b1a9f1b647f44cedd6cd85ed47a97cca948fda746479bad2307e322c7a1b9796d5ebcd722154dcc6b701899ddf56ec54f86a66f85ce5c8006f62e25683cd5e81c615d353af3ae00506ceb38fa166bbd84ce02a46355a8444f45531a9dcd30143a4303a8d199a35a42e7c8466753d342672ead6bc752ea06574eb5b418e597c30578b805e4260a6402311a850d1288c33f5cc645c2e146e0b7239081d9112a32886b6410db64600a2f91014a9d6fece25f4d06a6604506c8db8b0d19209b64803f8a0c4cf1c3b82483b84606072c0a5f0410eeb1297ca00b0be11cc4df00ecb5faffa128e8a5297fccf29f876231c6ac512c3628167f8b792ca1982cc0b12a54a24c0dc5cc30148ac5258a71544b2806f9abe298a6a68562dca85dbba84231578e8562ac2ce2a62a2d3fab6c4011484425f8866cd9410d89e84787f3adbe5fa3ee52f0568810b1de585a34e3fbad2b38aeef613fdef831c126b3f91f612be0b46451c81bf69ad5b0a81516c2fa68316308c3528f3b18ebfe28751fdb407f8cb67f8c5bf2af127ede9aeeead2ee0fd1f60f001bfaae7015fbaf120680af2518ba4b3e5710dc45aa52ee2d35414a1c86baca29c4cad0de5bdd23d9c56b19aa861230ac0cedd7d555fb7e2d43d5a08b56cd8b497b7c75e9a0d5c8901aaa82596b22f271b88df6b1c05a566c185588767481d1e56a66a2aa6e9db0845896a8cd745a35a59c6b4ccb0ac60a5c6af8a871e21474b05756ad1d620247e2ed22bce074ff001e2ae77bfb3fa0a300730b0044942e017c02009f756f768fd078cb4c01a05669c45e804e9a6ce91f4004a0ee011add78b7e6b1f33fbf796ede5a4ea7039d50947bf2f5b55ebd107a906a2e7fce1ae801d28defe73559a913acd4a9a2caee928bdc9eba3dd555364b0b7df7d633a11d8a42352c851f856450f06964a81a4a98b19a3ad235942c51cb50354e9a4dbdd535e84257ebe3ad1a95aa60f00b7fbb10c4bb2f9fbe73a3cb3548c4d4ad83ed4912916a2825fe67a6e51a89c8f031bc13a7f0542711b406994fcea6c8789a44203369128940226a0a0d12514d8244e4c7e791c897356f93c8e393afafb54d22f5853024a2a6d060135f3848255352f4352482d64f2395bc2fbbb985a57bebb1da459633724522cd8c435de3683943d5502292d5c791aea164a15a86aa71d26ceaadae71ba9c213554851a89c420119e859fda45a45c83444cdd3ad89e2411dd942111f5592311193e49c429fcd54904d58f20ee517df32c1281cca749240689a829344844350912911f9f47225fd6bc4d228f4fbebed63689d417c290889a428344be70909a4464806a1741eba7b14ac6558bba45466b529fba1ca12c357faa49061a83e75b60aacb10ab2d29685034dea531c2b2b2204fd4dde58d0c516e1be34f657412b5f623e61e75d362d9dc235aed254389e8b38da14454d8e5d8b4a144ac276ee387d8506ac60f31a418e38798504ae38718519ac60f319f280b9a65fc1013caee92f1438c296ee38758562e94fe5e0c2abb8f993ec4b86259e1962c1f62665969f81095e033749390334bdd64f8f9bac9d7cbbac9d775dd24cf0b5a37a90e1b145620a4360fe8c6e91317a2375bd6c7f77f6b0ae9503d56fa68ecec879fabde943a145b1ca7b3cb68fb32a67a5335ac8aeaa31dffd4599270037554c2980e9de7807a0d8e9dd357c7c84387c2f3f01185e7e16a85e75b2390cbe91d670dad203a7a52dfc95b280ddd9be83b57db7b300c1eee6b97752c7715570e4eef95a2875ac1355bdf29dd1ba0efae6b55a36c7256aaacf69e91aa6e2240d06002f4c5ad9b9a76145f6a9b6519d308847da5bea9358d547568a0f2b3ba42ff8392c15f9b0ecbc3594d61ca8b27d0149502b9e90aa7044757489559942e302218632f0f5a2775b52acf23b80e9ce5b8b492e35e22aeb026bc8804fd52a9eb5556aa370d5d67a94f5327178d70abe90d0b65067dbc1eada0b74ab373a0f47fb591592698c69825a752dd34c78a13ab432feba6335ab02c4dad286e6d4dad3a8f61baa2aa6e905d93721b74e8d0d41e3ea2a9850a5cb9d06bb518d1499f8cdf1a745174582a6a8f880eba788949fbb6a29697919a74c8b576d928955ecc9553ad35064945ed9701ea5145ed0ea4a2355b51dba05f5bed69506b775dc94e7b46e4bb899bf45b53ebde406e9365add3afab699c4f34fd4adba6c71fd401e1b5e9b05c75684c2b4def25b249bfa694a98d238c937ed52cde98e222b52bfaadeb834ba5ae69f0c0d92052852150d35c027f35ad62e4a6bde3f57805adbeb447fe52d4ceb56142edeca630755c2305b185cfa3208722faf01145f4e16a45f45bb3148a824a3df41107b54441b61efacad4acb81560fde506630cf28bf5d01299e873f5d0afff7c3df4eb557ae852d2791d6dbf8e5bf2af22a3ebba1e5a0ac2eb42bc2f9ea587a6c807b7159c16c4b2a97f023826151d981bc6bce45ecaa9f810222849b5944db14955bf57caa9a63ee15fb6b1073bedeb0e6de8a96d437fddd9da4b158ba112e398035136f443bb99d5b4f879726ab67d4867873a5151086da65532cd21ebac9253b3edcbfc05662685d4bfc674b18abacdb40ed3cfa6eeb485c55386f954b6be60eb30fd16eba7a58bda629f6f1caa4225b9dafba31985a2eeb4945339a825eaa6d468ecf257a6a645ddab9c8d946484617007acdf69b64dc8cb3975399521154a39550efd98af61c04fc8a9a6f84d56dbe7d2d64d2686a35419d1f1a590b0becfb984c74a4e95b6cd388c9c6a3aac6081a6f732a87488df97c8c635fe1353cad47e424e35c54f328047ed7359ddee89124d2bbd31ffff606a6b41152e544eebff6159eed183e1e70aaaf4d86a0ecd86fe630e046f1a6385a09a2d91ea0a423bc3746c41959f3541d54cf7908b5ae7084b7d180ad307c60c10d584981942ccbe0594970811c00721aa422565d9846846a108113679e55170c4412d112204ce8a104d4d8b10bfcc3b4e93e91f01d42e2aaff428d861cc935250c5c7e708aaa6f84dde246038e9e1e06e0818b75c3f5b5095b60d091a41d5745811309adecb0d01239b046c4a99da4f08aaa6f8495e12705e23e097a68469f00941d51427f0576f8ecf1354f59884b3bccce91f511be66a41d50ce2902d7c1e05e558524d41dc5c81d65b87f9b758e6250ac2ea838254a192246c0a32a35014949714c4412d51506e5390a96951d09739246a0a62e5471c2690bdd2616287c17f960455240aad88d404fc6f384cbcee60f377384c34ab614db5c344dadac595a48a6cf0a5c9060d71837a2d755d2a3923eabcceb65fe72df9570baaa63be53071c9822d6eb0db37801afaae28099292c36102128509bb22313de9504da915e029d3d147f99b612e6b8affca1bd7791de3b4d717177ba5f12f9dccc467fd0a9131d19728ef7ff33624029b38a37fd21fea4ec4b4ba07715d4ce663841d44a4536fa38cfe06b7f98189db750fcfeefb3b86adecc3de0da1961ef665bc23c479937ce68886fe6dc15870f8127d3c74c9b8366082c1892abe9c1e533d044b63d52aeed1b8ffc000b6eec1b0a828eb6f109616f1e866bca550bfe660352a6afaeefb1e1cf9ad286ea821da7a5e71f1d4d50551d85bd72030fdc9c35d5f7cc6447d5fd938ec41ab3b109861757380a71423dc89ba3cd856e1b3d02bfde103e5d40b2748fad5485052fad1c80faab275b02d94a6061861f3a00f45349f28ed640852045d1d23fb50fd0daf6484270b107ac68fe139ee77900595031d66c4b94c02153942d4d1c70271eb10fe26ca038443ca10c74ee2dd4007a8dc1b0ccb3e53aa4a4628fa792df1bf31e93fa974462752d4ecd45043ac6bf23eb84bb42e429c99f0c3f23b2ed99a1de091c4cb2047f0d5a32a19cb46ef7e57ccbd5a0089d3f0c5351c7b559816f8bbc84d2efc857553b10cf95d298d6b4eb2a2410e2d7841778625a57218fdd3c90362bf9ff9214201010a54a6820322761182110509e2cd51376a01105fd05a639d118a2800f4e28e8f10410240692b45c0274465c4e5814e06ef7f061d426044fa732808f287239e215596611b2891f9887294a16d5c1e404ca50048a5acef06520682a8e084a0a4034ae73c182c6d782e08425abe880841e8952bcff1d510440f8420fe1082fce39890d2906b6c398d5e5cc397554310dd30ae0ed4d81504f9db8220350025c5f123b220886feded4908e2ab0e4124d401c8fa25bd5273b50a80d214009821ca17c20e86a11f4bf4300250f2000c3a11c87c131f170a02a1e210687226ed028039e280f971845b071d922fe187acca5860e027890e0a9474c2cfa95973c10f12d4454cf841aff81cf8a107c20f7f083ffe21fc1af3b931e3a0e0711abfb886a3a8861fba11f8897f81a640feb6e047b54d093fd1e158f0c337288d2e93841ffe288ec96fe8a0830051db02e41c22c1829bca46a83570b91c81d5f21434a6294fe531965a84606be0aa2aae26e12659841b7e3822969e497e8c5065088909e8a560be19029609dc90b70c374974c04dd209b7e4b9740747d00b5a454f1159e83970430f841bfe106ef8e398cf8d1986802d79719d9460d331a54e247a8e065b3d2e8ec4362fc1469127b1c0866fe0f91efe106cf8b355a73ba4d4e90e0916fcf005bacbb8f3851d848d8d10040e81ef8473222f40d4bed4cf82244d109f33061969ce297904207f0051114f1cd501e7d8f7c9b1cfa4e138491985af83407c64c01a80c85a06a0243a0028e904a053e9e5223c888a172901585317ae669ce88100c41f02907f1cf3b931e31008a62faea13ad384876e84f018b5c06c7d2a8241e9184f0d4209417ea41604f18d73e11efe1082f8d3802053ea20448a05427cad629dc822041108187117f384b24b04f6277b9fe41182fc215b855cafc326eafb11f6626a4164ef8b3b498c20bf21e2ef99ad0f59cb1094440704259d10746a4b5c1084eae3222304a1aa7a0e09a20742107f0841fe71cce7c68c432098bdb886ce454310dd0804a1992921c8df16ebe489a284a01c2f2c08e29bf77df08710c41fc53af103a0b47927522cc0b17cbb13435a09e2d88f01274a87427a2a2b00f743b0c924cce344421e92754a16e1861f6035886319209e3fd82342173332a3e42354729ee7598c988e4952511ef296e126890eb8493ae1e63ca3bbe08603f7454eb84143f11cb8a107c20d7f0837fc71cce7c60c43c096bfb8c6415f830dbd08d878e7d2109e7dfff27734ca08cc38a8cd9dc73be4cadd6b39de1d4ff8c4c69097f0e47c773dc0f31ff890039e7d731c692a902d2ebab0809cf35481416fce14f1b15229b3e23d4e584893a3dc556ff20b7ecbe1cddc0b5fba248c02cbb7839128e736fb36b1849f667f724cab5d262eb3e4c056afa4e72527b646259d2567b6be9a8b9cd7f46fd989e86c85abe50f0b06f247e801f4cf0737783e29832941a18223bd0926a9e3c0c9732b709f1a22a4fed266acb4933a125ced62268f76cacbf52cdc3e576ee0eabaf3eed1c5c5f5fec64ef86fbc87597b9305d8591d71f093c1ec71c19ccf204896b9e08dc8e788a73b792f89b5f0f90e299d2aa1adf25e8a54515aa2cdaf412698f34ef8b717d093e8e71476a2ed1dba36210dde05e426a227433db8f77fed2ef5357cffd92602fae2511154e3e14c5d4de505898b70fb52ad80be6e2a7704e01f7f8aab2f2d380db178190b752f84be46fa540e9627c1f6292f2aa09c142cfdb93074529794a7a2e855b87d0507248c787ff9c0a9a7a19a7c156c5fd94d2a5faaea96836aa9257fb41eb4bce18a357b7cc15a1cd44ef82216ed952ce7e6f7b417ab7b3f5c10b80df99bdf30d08efaebfbfebf59176bcbbbace698866bcb403d011dfeb1526541ccc51585c7352766365a3fb6490d7387c45183b649470d73f1c2a615b983a1158e388119dfafcd969805ac71e0e60da2a48ad50e30735ddd28191edf95495fc05300a2a6202717b3d4a7596d323880e69e56ea3f25a4a55cacd432b02812c441ec24fc1efb292217cb7f3064f3120bfe6b250202a549a9331fe8264a790fdbd1630b8a352a1754aad561d6fa92058504aa66515bd07f42542b6b41b108d82565414f1f5f50a58502d2d868b9c5c5977b22c828d108a86a88116c03579da418f0567c3c5df8e9b778551b6d9c09afdc52572e9126b02c155d3600dd5d633e56d7e07fb5ae5d902cbb3e77754d0d98e8d82ec217eac27a6d96b270654a0dae1888d2aed753bf01edf1be556b4bb1e5d24df372a903cee5910e804e8e0ed266074b0a36bd6b46dbe7ca695185da30bb66f44fdf35656f83a20ae3e4de06cf5d354e75c74bef59d1f669c43d4b65a95b5e409fbd68c5dea65d414bdf49b3b7b1bcec6dd1f6159cfab8b72dabe2dc7b9b6e52f9275a7b9bb4d47ac53f666f93d9c8f01076586d537b51637fa2c3a4ded9cbcbe9d54ee4721cb8d45ea7c649d5b1db38bc30b9bceafe99618e16821ead3bcce1ac61e28cd4f6270eaada9f8c4fa46b7f8a2c76eaba34b6829daede9ca00675f052a598b4d89b525baafd227a7cbfd030b227084da83541685c952ddd35c1cc9aa0547bde7eb17a82e0958e09aae3a735410caae4df8f4f9021108493c9fa6bb0b9992856cd62a227519d89bae05732d1b388b26e937f9baeed0575778df9585d83c6ebfc7b9936c121f5d671eeeafa95e9fa227aa1223494dc9ab37c84bd22d7c15e41b50dfe6d3ab85cea807379a40340d8d141d6eca0163e812eba9a7fc7dbe7cac754c5d631fc3bfe6bf06f354ef2ef18372f641757171035ff8eb74f63f26f95c5280b829b7bb8a4e13c9b6857e0d29fd6f06f9617fe1d6f5fc1a594fc7b5915efe6dfba49e51d6bf16f69a9f58a7f0cffae8657f1efb8c1bf79a633fcdb94aff83707b57cbe50b3374eca0efeedb80323fc5b77e0a8e1f04614fe5dab81ad8807050eaae2dfc623d7c5de628bbdb96e347e36ff8619c4c1de9461c2626f2762b650fc3b7e9c7f3b26084b883541585c56f3efdc9aa054fba3fc1b4a2fc704951eca9a200655f2efc727786190ca069b9b8962d52c267a12d799a80b7e25133d8b5dfcdb746d2fa8bb6bccc7ea1a345ee7dfcbb469f16f57d7af4cd717f10b15fea4e2dfe8ea11f68a5c077b05d536f8b7e900f7c31a1d702e8f7400083b3ac8eb1dfc0e45a6bc78586a1a154f8026aef148311466a2e0ba92a78a25f4a27ef5eb3b1486d2112fa6f2195f79ce8bd9d5835eac8a6d686d0f6f15f2ed3e79e2f2ff30d54caed2af697a7fb776f166ffcadb79bd77b87f03c6048e50956968bcce2f6e3c840a7bb37fde2cd8786ae2f87cf7e2ecf274ff66bf59d03c42011ea97eead738514e77cba33b19953c04acd7e003de6dec99f79311d0144679df879d22f5bef512fd1befb8cecb90a46dce59b48e4893b8aaf886825fdeff5ccc0a6a45c50bc80457851679f50b66bbcc2defa45adda0156af5f50b66aeb8a2d4f6d79e344395034933da617e806b8aa2591e0e36def274dc92bdd012cb11b9d7ec1f5b58b27a8e2cdbaea3169e8f5a510b39526bcf510b71f157d4428edac8a596c5f2f7553c9a83663a9e8c25480f9be978e883e947cd74bc1c2428204f1e976615f52a3210b4366dedb8fc6e6d694132b520ae6a87ebabaa2147ad88ab1a4e452b974455db57d56a6b22e1440e9632f084ae2cca52061ccf65559632f44bd05dbaa9956eaf3bca69adb92ca5ebe5d2b2e47a59c4d7ad5eed707d5535e4e86571543b5a590d39526d5f0db2b62c1274e2602903eea96a59a423ab066e98a9656966eca88caebc280d6f343c08080aa7b586be66702da3cda61b90316a72df978ff296fb817cbe3514295fe858487247be8c31e638d08c54095c4a58bc3eeb9e9e6e5823c51de7ed75dcdf8226d2d60f96c95ad52f2bd3352d6ea06d835ce49aa2bab71aedb2d12e1a4539c521779e5b553f616255dd7f6e5550f4f6fabeddebc173abea77a2ad5e0f9f5b55bfca65553d7a6e55b08e6da8b6adaac781f6ae781ecca06bb3567d05cc8cbf06da7e26ccf02c13b177c70c06e07eb4aa05335d75ffb9552d98e9aa07cfad6ac14c573d7c6e550b66baead173ab5a30d3558f839ac9f0293ac3f9fa6998190f0db4fd4c98e1769282d933ab5a30d355f7cd3c00ee477bb560a6ab1e3cb7aa05335df5f0b9552d98e9aa47cfad6ac14c57ed0614b0763ff426ef8bf936defd9ee0b159086ee661755c9181d44a9e0c496f4eabf7ef908560c6dc1a4e3f4e4ab1b84cd9f69e9290bb77d387098ccdf03da6ec3537e25fdb3b18bfc75bb72a870f58d7ecd8dfc1a1fa76fa80179947d35bf4ef15bd019ed7c646016763d935447c147dce3bfbc5789142e571ee6d9a686ba2f25f5e9c968d0b4b64a461e074793153e4ced974bad89a3fdc6da9a702f87040686d9ff204bb4565c01dae80950244b408ebddda777a91ca839a5516f8ce68763fec233ea3ef7f53cf813e28d884a9fb5fb00fd673984a5063f5ad0c742c84ba4b04ac62aa60d7a7e4fef932347dad4a795fcbf8cd569e96a9e9aa55bd6dcc8340b38da7256cba9bfd5c79a9d0682b92319d989ce9d28bb534a6fc0a09fbda21636ad19be29211bdbb8a2b182dd6abf5c87834c853150c7aaeed12a6084c12820ba5530303f4fb7dc4e95fdbfcda2a44fe2a8ca3361b48c04bb8a53bd0dab3c7710bfbc10adca2adc88d5bd12adcd2c6310a200de42af7b7cf3a90ec494be63849f472b5f3f4094564380bc15cad3c7d60b9a67c5b5b7c7dcab85612570d97e45c72ad3a72652c63abaeb18caefaec432c3317f8f4b665b0e3d57abc84655a4236452e75cc8527b04c1f289a83c0816209cb6c11fc290e06add00a2ca346db8d65f12a2c531a60395fd4b1ac145febc7de5507b53d7de27ad9c4b2972efc78fac07722ed9447a513572b4f9fff6e1c582650b9716099ce1019bb86653a6319cb744613c072308490615d279a9772c6f11e484f9e28d18742f1f23b9c4d1fee85268198563d2489a3dfe9f84e5cdac4c3cfa26171f27b3d913ce5ded7fbb540f4323ec6535dad52f7b51e667807054fc854e9e2f0b73be5c338050fabe2f367ce9ce2ec074518d2c5c5ef743a9d1790a26ef550c4bbaf0c8e8652e2d307f7c221a4b07e01f1a780c07377276e86e2d557cf5bf092181a44cd57385a535bc59abd1124a2b21371f3abe5ccd534504bae65e9bcf9607a2fca35e32e6148156f5958c28195aa446c142fa5117aefc97b48e38157cc6638c6a3933dd360294d20a83fee309182e185a65d57c48c7a7eb3717a7118f848d76ea6be3ce3f6620bfaf61599dfbf805fbf18e4f72ede9ed76ab6a2ad55b55655e12df455755ab2d114941f578c6573f3eb57e1d7d721649d3635013241d9f77698e6511b0a6f46813f0bf07503eea3e5131330e9d4e846fcbc9ade66ad306de3b2145e530f537808fbca5b8ace818d8c18dee7ea3edc1de0605ce6d461da8cad612459ea4b1b25a926b74676c6b3fa39843731557e2ae698ccbbb52ffa0b3f9a66a7b226c665af8ceaf0b8879f5cd583b3317d9c44f29f43602ed1d09b7f807b27d67e21af6041114f9a6151dccae4f549efa3a17a928564f0c12b3cc483cb8d2d549ce13404eaa56c3d998ee7c5df03046afc30c6f1830f7a656d5ca3808777c07b9a3c2edd15bd4979fb134d52b92f4264453fb65864a52aaae2ee6a64387af730284bf95212dae37d3a69af222a884e17227cc1fdc54d54d1634455cb6c12959559272a2b838e7b161d5a390da2b27250c54554b51224aae8ebebc8222a23b2326d99a8b4578f7636522ff4186ff1d279b2897324d6256b1fe37a602d8582e9c9549316d18dc0aaf45c5aaace987265751090559d59525bae3b0257d58b6c80acf11caac894b3fd5232c5c3e2b800a7c874d98fba49b0d84be4f5accf729e9e4cb7c5b3b9e1403d99e2c0b08ab60df61abc37870eb5d456aaac117d9d78434d9e00a19a98043b1075058f94e525eb7eb1f858e089bd697f5ecc7e05f94ff1f8d8f0016ae5a927c4e46403bc51294753d2ed7ff389b806ad95263833aef2cca4587b759252b4cbe34649bbfca8e93048bc72a207c255c40b89f442645af83eb889377e8c786b994de2b532ebc46b653488d7ca6910af95b382786b2548bcf1d7d7b145bce624c0b465e2d51a72ed69f2c788576efdb88917515314f11a503888d7aade245e54e7be4d5f16ca3b15f1eae62ae2e56cbf8c78cfd741bcf8e72f47bc66c90c393c41bc282ec4cbb5faf38997ad920994c4db2436f5482788cd0cf709eac5e1a5a25e7e945799cb47472ab285e88996cf92ef5fec27157de29a69eb3291bb23fbc90a72b68ae39de286805bcb6c92b3955927672ba341ce564e839cad9c15e45c2b41724e48b778ca82f2fbf18ae91dd76a35a657cf6c4ccfceac4dcfcea84fcfcea94fcfce714faf5e02d3bbe2f436d5ec96e08adbbd6427d40418f95e9b8276645596e47b6d14e1a56b91d61cf27d795705fbf412af58de3fc5535f45f78144727c507fd3ef9472f9299e302ce383e05dc32b265e21d1bc117260865343648af8bae1ee0fcd862fd8c6c5ca866bfd958378b7f63d66f4b54d1a22116005857b0a75f16872e41e1024ae2f9fa98214fb3976b67e947c6bdf27d2652ac6edbc56dee0e4a080f3043178ce05fa381a645eaf0f7b42f5c82bce45ab4e50ff3cee0eb1af05ef1d98d821f1d07ae28dd593b294d896514e80756216d1b0d127b83e8a93ebf3bebff2765d895a25baacc259c2f0bc6c4736ea267a56285ec3c4156f595ea031d98ab40ce9941bb1a728ceffb40479f967b6c73b98b763f8960d2b2ca2af9898ba8062fa45bcb92767cd8c863a987e70d3919a055cf39c15b722f97ea7a0ab5544843008ed1547ea3af232ca419961298824f90b7a475fca8babb6f1da3a5a834750160b82f1aa69a950dee547430c672484c691570202881e295db1cda6d5aebcbccdd6321bfbd0be9559db87ec8cfa3e64e7d4f7213bc7bd0fd54b709b4dbfbe4ead7d46dba07798b62c356b432ea344acda6796e97ac59157dc59dd5233847381d581e9c721355bd59b52b396ed19c5b52e35ebe62ae6cbd93678ed52c22abe1af3c81bffe5a466b36406ef8d05a479e455d420d13778e4e55a7da1d42cd619f79197add6a4e606add1e35210c98c16540a9088960fff58a98a7651bca25d7e34a5701a661bc42bb1208478b315c49b3d46bcb5cc26f15a9975e2b5321ac46be53488d7ca5941bcb51224deecebebcc225eed7bb8c3b465e2d587495a9dff30f14ac40437f122cca1225ed38f8378adea4de2457511da08ddda91573757112f67fb65c47bbe0ee2c53f7f39e2354b6610ff09e2457139f272adfe7ce265ab35e26d121b9d427e06b1b2ebbe68a7e8cdd383be1a4f94ff7fe800a35c1da8d07f981307951b6dd738fe28d7a4db3134779072283fcd8a7f3c8c67055f0ed6cf2951930f31460957b09a71fdfa60901ef49d707a6a7bc723af8077d327250f2bb775b1d3c00830f47e298a7bf8434dd1404be42abdace8efae58b4bd4a7405bf855f12b5881f7b680c8ac7a9379f424a432b3d1a13f4098123599817e3396e64168863f14bdb4334c9453119c0090a264d5483943ed6f63ca833e171d5f68cfd12d39d0c6e1f86f49c65a107549b2d10ab11812861aac49d0348fad2354c8928e2dd2252064d901024b9240c6bd2f6c47f1603784f132a3ca9ca71a1bbf16854cc5ab27023cb35ab3486b0516387545d89a08a09fd17314f6e3c60aec5ed0813d3f65364c21c33e2204ab30be5587875cd308cbb314d875e6f41b30b5e7be61cc743ae489b8e67bb8ca9a9035cce4ba3b009e8297661b33c4331990c22b6c581ce703103c65b06c0149b71554eec35cba5245e8cdd61ad25a378667b72f1c38a53c9e02689440ba251547ed010da69773a4180783e88fe83d04d8c0a845d5eae7e58411319445157c62f55193fc2761ea588d5d661304b04bdd395a902b3e2f5f182a1ae8c5faa327eb072eee79d046d20e81b225eeaea14f1e32ae6119f47d0d5f14b55c70f04a28ad220cfd06f84e107b8de2f23a72461452da314af6be397aa8d1fe81c9136d32cc253e401626d868c24c78993975921b376f0adabe397aa8e1f32713cb393209a5912264964c6ce2b189935767cebeaf8a5aae307c7de49114809e10513c4fb9480730150697ffcbe98dc21906b854797ddeb9be36b8f8980aac22696fab5770b43c28601b9d70ce82af8b43b2d46a3f1600c02ae218a423941a60b3019c1c5fb87fbf1aded4aa01e8b3301632b5cc430c46761f7e1ee8147bb5fe19cc91b38d2cae8763a9d69f4c37a12eb72c63b0d002a04994278c440077d231a46693b8a9187e8511d043e65b430226510b5e334eee471dc41b4aa3c4294375aa483761023f01f9e8df701b00011520134c4a7a2a51916e88e8fb06240c52cf5c31000f111ad8e888c0863c4dfa80d0bb59f610c1222ced701b068cc8cf08e7990fb51069074922860983b240761bb13224e1d42398232b23442e82d1d303447a84144ea04e265619a731c982c0d6f7a1c59e64788438818777a1c407804a02229b0d10ec27c26c0bd082144cd385822431e5f1a4028d218bf628649447a10639910542df51177b413649811ed1151dbc7a812c4f5cac22c0b734d02bcf9aa8681b8a61d1fb12c119d4b0f038483364952613b0961aecf40419839c898e662e4f1016c8c0338ed231a5b14873942227241908e7130b61b984518669d28e538d8623b0ae2147389306d0461d4b444ad9e1e471270ba49ce9512b0902a310efc41d438c67b0bf240a8b9939a71b008c252728d80355c0dae310fdda1df46d4b10ea28df9083d861541533c69a27494649d20094204a04394330d1664e971e4391ac18c3b663d40cbf049209507ed248dd8490adcf2f18a968e2d494fd004b7c4c0e2800c987c0a04e47ab04ea78d10769d08f5102c34424c580c84e5dbe0a6409a14eb8130be3a0ce80172641ce05729da070273b2b21e600a402e06a10fda5845c4a0ccd030e21b32181bf191eea79db41d743a7980d0b34091d8e77220994494775838e964214a6010d210e22c22146d84a86ec0e1acc452e4e961208e668419a9609909f8cfe50ccac2496f3228ca7dec785150232a8ce70d798e26eeb5bd1eec4cd8ae3d6e850b449a662950e2da30ee45c3301a6e0d82c2dfa253c8569e17fdad20ed87883fc72da3c746402d6bfbbfdd4f67107eac26983c4c87c3a818f5b786fd3cdb22974413e970ab3f44d0c0201b24d9206713c0f4721cec9edf7095faef62d21ef6590028b8a61c9ee4951decb77fc73521640027d6ae8fba5b8899cc8afc1cf5f2348190320206e4c5a8e88035f9a338f2fb7e0a3aeb04bd4138447e38e824c3e16834eaf47b793e1a0d4640df613062b300f15af701c2087920d16a4ddfae6426167eed667c07aefdfa66977bb43c3a50ddb9bcf183ed28007affc4d29099d7ce8af91ce2203f297342d4b8bba3f4b4f800763c2bee8b1ea43615184df2b51408963e1ec153a49c2daf46ad5d4f478b8f2ab8b6dcf45afb3018df7ff2f024421bbe23088d8d0f84616ca72d0f9e5793fb4fbfdd7a609aeda4e5ddf760889f6fe9e67d24fa48fc84794e580471405bde5c5a038f96e6e6ffb8eddd0e3e14776c1389122c5dae5529908b20c62590346b91c449f0ae0789ea37c9264895def3ef02387a0d8ac805a49302fcce28c8ceb179414f399d6cb63cd9863ca2b91018c4c6defbe904a21bc3202229a724cc40dcf29b7be744074397b56e60077d96d7a2fe30cec2610e924c3b0300be07ee1a8c82ac5744d8bee26c08c21c0efb01f68902248784e1b0331806493808b2be5a0062c4590fe2715fc845ee398cc6c5ed50ba25825c9b7bb93239a6e8c56959b77335a6041dc19490a8f1ee21f4a39e07d161fc9e0e7e3b923a87b87aab162e240e5074d40b27df59a9be6d79a977d7f2a2d0bbffade5dd7e9ae26011739502bff4f3a10c91f83ed68ac30d49ec160dc9771ac603c4352ffa034874459142b0c24701de9a460538f2b09717458845f20b30a5c4cf03f0c134ed67d8e9417c1d69982ca0b60e21539e5e07e24a45323b21bfaf718ac2850e15515faeef85c49883314f9ed66a315156abbd98deddbe9b0cd37e10679d01848c6490f9bd221e205e692f1e0e920124823ef800b671708660d4497bc3a0d34bb3dea88ff8b561decf7ae42add90e0c6e9467c58b68d0bc68e2443fce75942c38670b661c36f85d408e1f7e0473832243ef4e4d22a3983bdeefc8ed3301d20fa6d9c16feb0072cec0483ac0fde121623bf8fcda2e88d4659d203e3ece7d88ed3c0cfc163073e567f847d940d47c4230b3be5bb00879e90c1f76e8116c5e43d04bd08880234bbeb61506a4c9130181b7525e5499045042c0fd2e30146b0239fda9d4d4644085aeb12f1bbb12ee43ec4d330811882256a295f37c4434db2441018520bb05ad62e2298adb5936fc6d94fc25e8cf5297a88911ae7c0dba85f843942a51651d1097b693a8afcacdf192443606a2f1d15f108fbc07094c67dc1d9882cc25e3b7ec3eb075eb8582b5c111a14fff900a75e330e62460dc5236bb3584dea111143e1eea07c1358568e19aabf3658f7bb09c2b90ee27c38cafbbedf1b868cac5bf43b98c268188f8689df0b43e0c9a0006ee0f802b9ad9fc4c087a89f0efabdde4818524c84504c9f7dc8a70a32a0d0366eb014f9d6377d306be38762aedb33021b3617ca3c19f51da178376dcc37a909b1797cdce02cf21d0c38fc6884d0d0bda89fe5410f3ea79da857f8fd7c9400a121fd236afb105448f12d1d05bdbc332cc09f934e7fd0217e75e325ce2229abd154efc531f14e2dbbb51c4c9c6b765140a48cc2a2d38bb2513c0cc1f5f17a00825c0f073cf8f8bd2c1e84f1b0d3c3f691f4837e52f4c37e8150ff7d0cba97467d2a128eb87bcd3e95a2d71b7db98dbb24ba52728c9ceb6a52841ce34aa1434e6d1513d4f163c1b8956d9170150ff39be902dba10a548a342b90ac4a331a199a63912ffee6373d84b7255fe3c425d884e001a53ecae6e26dbd429ce1b1ce707034c123dbda1fc7143a13fb6d440b8ffd0831e1c1cba0088020cde0a048e7a10927f41c22788e97717fc71a8f27f70f8b3997b852917d45d75ee563d3bec7b3226d4b6d6295a247efd3a51839cd2e656951ecb69e558a517cecb62ca58addd6b34ad15e6eb7656958ecb69e55ea84cc4db633b55e96bec56eeb59a5f8cc9cdd96a57cb1db7a5629be7865b7656962ecb65697da51ae93e2e0ace6073f6d09bdac73a816d03de8f0bc2ae6b2ce16e75955f1ee8107029dcea79f7535a84b0b391ca8ae5e55399692b8aac95736744d388b8b0a488f9150178b5abb39c62ac739c62abb3646aa0d74834664a986c1b76f75667302558e7b0255be9e807a9d538e8a0b6a7f176d18fbd0954ee784753aed08c8b87ec0a967f6e92b7556c0655c38d3166bbffffe7f014b9499e7
54714779cadebf8ee5373a02fb1973dc60cbfdecf6dd4d69f3e5a51fdf9a7cda	0	\\x956479e17ffdb53d00bf1ecd51bda23d6db7cc3abfd8a23d62b83ce90229aa3d2668dc1db16bad3d916b4d39870eaf3d1091bc6159d9b93d000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
5abae24fce7f46f7cefae4d4e5abe2fb39db6fa7b281f8118a0e8554c8c62912	0	\\x7801ed7d0b771b3792ee5f69f3683d544232ec174971acdc9148ea6151942cca8fb3f1e61e4a6c59dc48a486a4ecf8eec97fbf5f151e0da0d194323b3bebd94d4e8ec546155e857a008502f01f95ebecee6e55e9fe4765fc787f3f597ea59f7b61a55bd97f9c7ecad6c197c9e7ec66b998af6bc1e76cb99a2de641d40d968ff320ec546a95bda8d2fda9727c30b8b838bba81e1f54c76f4fab7fea4d5659b05eac2777ab3fbdd83adb8abaf827defeb159fb5819f48f2f07fd6eb0ba9d2cb35530994e83c7072007f78b2532dd4e5072b319fc4bb05806c0081637c17c114ceeee16d79335aaaf11607d0bd4c9921a385b01be0e26578bcf943d0b6eee168b65e363a5e66fcd885a33426b76a935a793f5f52d9a213a144ce6d360b65e05d7e8c08acac8dbbbbe454d5f16cb5fae168b5fa849778bf9a76c19dc5b253482c365f635b8997d7ae4dea103abf5ecee0e2d5b8026e80c3511b5a1f0ededffdae22bff86f1493094c7f3874774aafa1563bdf882cecd83ab2cc8a6b37536dda6414c817429c8599ddf53d23e92c2286a34016d017a40440d1410294d02f5087439f9259ba367a26b6254a8d0366017d92a5b7ecea8407c8a3c947e94dd4d83abc9f52f0178eb5e0de5c7c7280a23318054c28e28e1f18e1a7f37c3f8de2c96f78f779315b73a6c02bea71943b78ed27f92fcfb62abbf1511217a8c5d954c63d6b41d7c7c6c36a7eda01ae217b7004347cd16b590300c308818e82caf03a9791d435507e1eed99c580b6e26d7ebc512acfef07037cba6d4b3106203de5b7e9acd8936f4999776aa4a2324dda64c35e1074b186673e6a82b9238e25a2e3d46c6f7a8720deea43a88ef26f3afc13a5bde737d4020a9adf6cede8e2ef1d791d813929193ad18fc09a95a82555974c56f92abbd51bf7a7a3c2acbb7fd2384ebe9b2e759365d41faa7a02cd74102612752655c507955cddaa696a04492b46dc1034498e339d3022489849cff9929483a6b05ad9441a7ac265f21ebb7b3eb5b2627c9d0bb6c399d5daf997af8de443d7043776bb8817a259431f2d94410d4b7d334618aa3679603cdf8b0c4b8cdd51892ae5429cf2b6336bf5edc3fdc65728c405033059f5f66d08d5481263311ec3da7d6821cb9c68a5a544e4a9cd849d0fe22fb3ccbbed8c4ffcaa467cd448624973c24fd54195559cd6f7f3faa0a43f502148fe4285326a1b0be0f94d87069a47a4e2753e811681d4ee920451480cf1e4c5ab7a22dde5f2246212db44fade985f4f366f6eb1ababd1644cda8550fa37a945e36c36e1c76a3e85f2bbf018d4451183f6d4c290d25ec937e18138b7171f8b8782405d0a7f4b7f319250fe8b750c6f83aa02fee0b3e0ee92357a947f499eb3f201c538ad255f87e4ddf5acd9cd0d706b5302478cee7a7f479c9b487e5a3c14289234a1cb0e5c0d7197d1ddf3f2c56abd9d51df5f09c527a9339b1196cccbfd32482351ee9325252c0d9a7df39d1f1157640034a9dd3a80cf08be54b28eb5d926016e39a48e0513e5048cc07068ee00b12f7438522d5b981a4153cd08e184d71913417c75622588b0a7c6d254a357d6a257e10987ba468ee67cb1975977e8be20399d44352b8833e1348f49952e2988cea017e72f737f44ca13cd13346fb9351376663aa833e98eaa70fa6baeb83c95e9f302994c6c65f4554e4ed6e9d6e75308ac28694d913378365485c204ab375224add6441dcfcd408321d85746636a9cc86b24fd60457e540bfbb5b1fb63a6e773015c6ff341556986f09f3adc024e3793c1ebd3ddd1f5cc809c9766da47ebdda151cbc2d0ca84a360caa2ad3a06a810e284f14f3aa899f8addad8f1f77c31a9a787e71d67fdbbb448b2e071f2e75837bd4e01e1afcdd70909348a7bab4d38057f57050dff9ee74ef43b1a80dd5812bbb604da73a9dea56a7019eea346c43750754dd815b9d4e75abd3004f751ab6a1ba43aaeed0ad4ea7bad56980a73a0ddb50dd115577e456a753ddea34c0539d866da84ece169db1d3a96e751ae0a94ec3eceaa4ac28c61f53ffc6d43f2d460aa4077ffb5522054881f440bd0a1d88a6e98f6a66a6f228482ddcfebe1416f142ce16419a5a410558a2ae0a451b9570ab249abbec427959f258e8755cde6b80587aaa61bd40134c45693eda8146130a329f92b16135e66f45954a766fa4f43a75676f7f5cd5ca0af39f68fbd56e356c44d10f61f3e7107d100842fbd49b80366592d24232d1548f9734a297682211a1096a53b567aadabf832e0d6b4d2ef3dc28f3ef50ac589ac869c91f2adab4a65a123d62ae6136c35b06488bab658074aaab5534c0539d866da84e49ba6def74aa5b9d0678aad3b00dd569bd6af54ea7bad56980a73a0ddb509dd6ab56753ad5ad4e033cd569985d5d41597d732a5aa980139ec11ab35467826c4cab364f564bf25973d6129ca29edd3c752d29468d5b19d89ac8ca6e5b135927e3d3f3592743e9b4d671280de06fc53cd493fa6ad7493c00aa328f0e884a3194acd31663dc6c5b4c542ad44dd5f074d8a9e37043ba7fc6ec3443cf8459d4ca802523a7331b825756842d7fac3b1d54ad667d4dd1c092a66878795334cad34dd12ad8d7140d2c698a86973745a33cdd14ad9e7d4dd1c092a66878795334cad34dd1aadbd7140d2c698a86973745a33cdd14add67d4dd1c092a668787953348add1469361cc6f54cf01d0ccd7af93cdfc1d01ca1a7fb0e821e273deb2f413027ff6528cf5d0338f9d10dadebc45a805d4470d36c5a1138858c697e6f2f871c8c3e6114d6070ed27f7e99a00c6bbe4c70942b29f03adc5c62c910c7f692c141260d6dad1f1c38696a6329e1f4c6bfa2502d94537f27cf7f993553538f73a3fe7f7013c44ac521e11f061592a66daead99fe30a8c243f63455b422f5990e0d2c311d1a5e6e3a34cad34dd106cfd7140d2c698a86973745a33cdd146df07c4dd1c092a668787953348add94ff490655a8cddfb085c2b1287a37ed526d6363f7a4773bbb9b2e11804081249315f65b7ab40535a6e812daf67ec0dff93aa83ecea708d658ae56881fb9e1188fd55f1f01a33d7ede7ecb37d2d45623efc4a9f2ffb40ab25fafb3152211448404efcc8db3f96ab69e7d9eadbf527af0803a1eb18ff7f3c3e24bb6a4b279cfee9cbef0c13b76ef26778fb40dc69b75978bbb6c39995f5302efd6d12e20b5f06ab1a6cd67deb3bb987cd1fb98aa7adeac535b7d2a91b7ecf47e1fefd59d7d9973d5bc557791fdf571b6ccee411194cd7b75a3c59aea7ec3445b4fd68f44c20bfe5a3c2eb95d63fa3a17745c2ebe007e49297a17f02d638b701e5a31072150dee944ec0053dc0617f59e527b7793d97d804022313640fe40c967628791228a2abc7d0a006d0af25e98766a4a5f5b4dee8bd4859ff13bf83d957bf1bb502c7bc985a8b7122d476c1f93aef79d1f4755fc40ceef69c7026bcef79d7a3fcaf3f236251806cd509b403214611877876d92dcf19b8b4bdae6517b28f57a751c77c7ed5d54c048e25ff60f637f9c5a24b60be17da01609a33c8c6a68c86e84452afe922320ac0fa31fd01689a63b4f0d1f55870249eda5c9453e15fe41910b938b51f514ae59de8da99d46d8fb14ce8c9a2e6c4073563533b95439f3b91b2a73ddbb6de5dd4513ea69d868b5a2b895266114a71d9ad3a58dd04ca2e95d47cd6f8fc8c32d1defc7c2dbad1cbdbc5b8a7d75de29a63dd14ec8d1456ab6640f1e7b1224a1aafd1874dafed918b6772ad7fffdf5ee66de381e1f9c5d9cbe1dee557bc8c85bc9c213fc5ee16982f481d08f6bef5b3c5063c0237090422b34e27d8b3828b638a85547011c7142c3c13bbf9283543172c893ee302de3a0a43b4e77d1962121897f2d0e5245191c14a3e1928328cc8e390894898b1cc4d41b0a24cd132246863948152e38083375c941b18f83c853a33948e534380813f44e488cd169849219c4ee001a504fe24612b6d24eabb513859d84192869c4569a950903586f3692a4d9697676a2288ea376b345a5270d3b4d2d2b04ad8f72a751f5987ee73b0c1c1dc78cf70302e348df207245ecc2f754908f3dee090920684d34aef61390d8663e95abc07cc868329fc2cb990f08fd44ee528ca91950fef813b1280c15fe496244319c2442a528a0c110090a930c912886406b932243708f8602c9c710aa70c1108966086a4841a5240643bc41ceca7d3659215a8642402ee8bbb7fcbaf894cd67d788455b9111ba54e51b6c936cd7c51a316ef012113a44b20d20113354e430540f9026b44fbad369b677d256d84ca2542c33ed3487374024ad94e8b7c11b14452478e37e46edef23216db162e210a482724e2dde480bbca172157803194dde5078396f00a19f2ade00987883fe74a83543857f929abc910ade50408337521426798374102b0bb4362df206f7881515b5508eb6a12c54e18237406fa92ca82105de480ddeb854398d514f6152589cd346cb927b34a01eb37a881b1d0bd203041aa1ddde69a73b61276ea6612c35829de68c3abaaf479d7e1ba34e11ad982cca7863111f4b61ae3c0b91a25fa3e88666ed02c1937d4c3caaef5b72ac43e27fa60fe9d2be9b4ded394081d47a2d1a827efc1dcf21f025f2911ea7bcef39af6f7ea1acc3fba4fb3eadf1bf22baf1adaa0e1312d43426c45a5c7b9774df61989192f3138c8098f580a7b402e780dd87c56cbe9ecd3f81df7b1cb11ba5e8087e71ff8542c5c4a4d7e6d647b2f59817e85ebf53c82e9bf78135aa22a764e4f70a316f1760fdb6e27380617f0ff02721363fc48f105368fc69d3f76bfca8dcf38cff043fb97d476d43020edadf1db57f46bf0f656a583b6c0b520d55861333c3499b497fac80c49b56db46d5039af691e66fff809f3f57c31f0ae5e79438350b9276bf8d0e4ad9134561aad7fe019d46399efa789ae9973d55b890bdb6963dea5141f6d06f3dce972aa7217beded7a8bf56acbd1ab68403d62d98b5cd903a4d9104a366aa44ac284a23e02104ddaadb6297d47e9ef632487a9cc1436d288b3213041eff9ef51046641fe90a8e48fe6be05f9ebc849a0237f6e36d038e760c41ad0bc5b72304c0c7330cdc459fe38af4ffed4fcfe7ddc7ddfaef1bf52fe547552fe08b116d5dec5dd77186ad49df312a6f11ef91371eb2bb108fbb7dfd4b257040daa63197fac7d61f168b9f8bf70edebf1ded63c7baa75078f1ce9b4407692c97ffec75a99c3b4fe3e6b657b5f03b64c4e5a69ad9c3676a20ef45d276c2571873740d2466aa5c9998d5cb4fc8ed532ab46154986ad1ec3061aa9acd628f098d16d5bc38bc23f96d49653e61b58528fd468a961c4b135cfe0d26136b259672efa99171da98cfec6457fe345472aa35fb8e8175e74a432badeea526d3ff7a22395d12f55e9c6a464b3f7a003ef41d269c7eda4ddc2f25ff8013a569a94282186c27b10b79b3bcd4ed24ec29db8d9e4294fdcb0d3d44c460ae2eff41e24c27565ae6a73bbff0ff71ec47ce4ee9fd17b30521454fc33da325d1f462af3cf998b7ee645472aa3936fc2529b6fbce8486574725d58e8175e74a432fab98b7eee45472aa397b84012e6cec49d90937384a26aabb66b443840a2b41585cd9d244e52080687e6626e6ea539ecfd3b1d201615fa5ba6c7410d0952b95b3d738d9fcbc03fdc4b6235f9c4db64a47293ff195d2923456645ff91b78b48e52e9eb9e8675e74a432fa1b17fd8d171da98c7ee1a25f78d191cae8e72efab9171da98cfe87d7e89fc36b64495c6fcbf4b12826452a0fa9762d91dd773d46e42b1a9d5d16d255217d1402df0196d6468a6782447884952ffefdee2b6e91f65ffd275ad4a4dadcdec0f1a3fd5f5cd3f31d6016410fbc04452a174a6e320bfdd08b8e544627779a857ee445472aa3ffe17413d4fadd4eb7914be79197ce48653a9fb9e8675e74a432fa1b17fd8d171da98c7ee1a25f78d191cae8e72efab9171da98c5ee65f6c357843a6d56849af9f5a1ffffd5d8ca843effee0975807fce164c41a71afe0641caf71e9093cfe2b6f780da01c1fc24135b8390117a04c2922824366c6d7b8b2051f1c28631e2c471a87c7bcbfcd188183600482bca382236144ca32fb846b5d908503622e26f35ff09b636154ec0a07c1c8c3e3ecfb93c7a839dc856fbe20a729b584435e088a5b57440ac7bd081cd95a0e7b11383285835f64f91cfa22cb67673485b9e0f8fbe39a6ea940e0106ad9979e5e7d9402ea804eb3390eb6733ad4460b5c78ac11db42d747c038396713d82d2f0fbc59a12f147ef25385769a4ea3ee485e6dc069bda3b3b3f1a0ba1f7d4f912ed6e538d6793e00e9620679070883b0e72aee31b99fe1c8fefc13275a5742b80d4421b49b50d71b629c456c306cbf849943dff7a31f775b22b4836c71dcdd6f211bd210f3429b6be459c73fb5e063e525dbe002d6cb8f15be6100770660235e86ca88e01f3a53761675cf05056440cfa83ff8503d89ba089d096b882c21f787be11a01fc1b3cf751e0bbcb03b0c051e23ea7b01d07432f28c4f847e13752fb066428b071430e38e9451e49bb07b611629ee1038ddbbec1d55f3926a5ca0dccf12370aa0e7d4f98d04ab51a3f6a3dd84f739989c8872c744476c381241b005d784f3b6f933ed96e12ffefbde888111171550451c38f702f71d51877814f08f91ca0451e7f6053f2b28ced3808a0e1188d02a1a4aa03b31d4a5b954e093293427465cd208e32937b1b66bbc1fa61a82534938aadea23915468cf3d8adaa691df6626b7fabb31b6ed778335b8eaf5e7baa028da87b95b429dc5ee178e2ec15c81f60afa043fb002e47e588b928ba8c9d689e2e9e44afe0acd991ff61e328c4dc96a6b762eda3cee09ae41b5ae4434c96d87f97e47306c6a62267fddba8e8946b10d3816ca2a983ea21ad83e1a7b083544e681047117ab899d0fad4b1c99c751a16be2c820458dddd80d1533209ed7112d5180de4e7d5868f519b350aba4319a7ac01ea61566f629310c34c82a50f279b03ebaf1afd31aa861ab4aaf68daeae7ae4abfa8d8aff3b8b7645e0a1d54be6509d92f3355a2162218ca4ef207e75306fad2ef4f2852afabc5034f5c22eba30a0ba8622c4adc80a23a4d83b693ee3ee483899c5ee87329ff137633e63cb7c26ddfd148af709f36961f9cda7a00099cfb87b2e2820a319855944146b4c665180f4b533fdb8c47c22da8fb8f450b9ea95f9247c367a71f7820e55c27cd23685ad5de42c4058646d3e65914772b0b4f9e4926a6fe88f329faa56b26a1b0926cc67accc2711aa603ea954c77c1a719baf555d8aab37efbba803c5aef9a4121d22b0f994a59798cf925ca7562e690a8da04c984f15ac59309fb1693e8b43f3fbcd27f60b85fd520482e2e5999e110b5dd016e3ad848ea9b5b67db77600d42790fffe0a4087808afb2b4cf3c99b33c27cc69bcda7877c438b7c0849dd6c3e4d2a72567b6c9f4b45478fc1ae29623a904d3475503da47530fa44fc02851da4212179090de268f3b999d07a13f2c4a0aedf8681610d1b7612db368cf33b24d636ec9435806b3e95d89a03ebaf1afd31aa861ab4cda7474674d5235fd57a2ff52cde1551d79afda997b68d3385a6603e63d7aae97dd7f342d1d40bbbe8c280024318e822c4ada8100cbdcfdb5894fd34e98ec45e95088b562634f96f37a1a45029681ba69e0c5dd23d17ed1c882d3861e810479f90a113a003b53bd74f4a0c1dd65a6ce814a2327484cf862ee95e20109a0c1ded49da4cea3774b2c823d1d47c9dc825d5ded01f65e854adfde4552499b49f38c62ae1f52db7f2b5c2576cb579a39462cac9e1eb1a2b2ad1e9081b2b0bdd61a2d3ad925ca7562e69ac8c8071182b15485e30568969ac8ae42d53b3b466d632a74801ada794ab4a828e634b655a11de03155624d96c453cfd1a5afd4220fd662b62768fb3da447f56f79c61307ae9403c9d4503b526dfdc59bda5ce670e6448a95f9d62340d757a92d8ea94f33bddd4eaf434a1c9afabc9259dab2671fd55a33f46d590735b937b1848573df255ad2303ce925d715c427315f5d256b7265315343964d65908a95e9d178aa65ed8457b46b24c93172ae2fb9ccda30b749bb35c0ca5dd91702888ed79a5c9d36f43938b7692264fbbe7a29d03b1472c34794a27a2a0c905e8406d1ff7d3124d8e3307acc915a2d2e484cf9a3ced5e6075409a9c42196c26f56b7259e491686aaec9b9a4da1bfaa334b9aab59fe69a3c7534392df5a4bff3b5c2576cb579279f4e80f8343995e8748435b985eeb0d7e95649ae532b97d4e4c6f10e687275eca3a0c953539317c9fb2c55a74841412585358738ba616a723ed8213479ba59937bfa35b4fa8553279b35b9d93dce6a13fd59dd7386c1e8a50319a2ffe44a373a8b066a4dbeb9b33ae6834f086dd6e420b37433934b2bb5d529e777baa9d5e969ead3e492ce5593b8259adcaa1a726e6b720f03e9aa47beaa75e8ca59ba2b0e37e59a1c55d9ea56f119d1b9a0c921b38e2657bd3a2f148d51718af68c6499262f54c477ef1b6772f6f98c0f4fc95bdd9138a82a4e272945defa3614b9682729f256f75cb47320ce270945deea0e5ba4c805e8401d5deab74a143916ffacc815a252e484cf8abcd5bdc0c92f52e4ad672a7259e491686aaec8b9a4da1bfaa314b9aab5dfca1579cb51e4b4e5a514b9c2575cb579b3ff44a2bb53f2768922b7d01dee3add2ac9756ae5928a9c4825d5011439e8c7e7f70a8abc6d2af222799fa5e914293816c7751e211cc7d66d688bd26d27adcd8adcd3afa1d5afa1d32f87621f10cc90ef2e715647c395ec2e592b0ea750a3970e64882809a7b368a0eaec707367cf64673156f9c8f9b52928682a724cb1690b03432bf6263ca3a8b5e969cba7c855d52671fd55a33f46d59073ab6a1f8575d5235fd56f54d567addd3e6f03e68a1c55952972f4943443536f7782f40545ae8a3e2f144dbdb08bf68c649922772afa4dbc0ab0f286583881131c6961c54a70ac850c4fe0500b199ec02116ea18540dcfa9e0dd01793909075ce4208e7690208ebc3898cceec4294f0ebac83f3d210806fb0fc4edf63dded131d271430f6967b161af241d3bc1942876ec1dda4998deb25779b06508c676f7a9692391b5bfda49724ab37315819cd9bee61fbba154a2d89477724898673bc9e832aecea202c49692918e5355944eb758982fba70a2d87d716a3b1519f4f64b4e0af242164921766bf4268c531a9cc646ae225090c26adc07d180634e74724858896bd0e8f6602b6172f012d7483f14e9c245a7ba06bf11210b1f9d53a38469279dca035786d131235570865a5a3ba5d9b98a40410eceac8afc201a77cc894e0e092b595f1bdd1e6ca54c0e9e271ae987229dae1230b98391c542d7a9110b332a48af74552b314ff592432c8c0fd5fcd429cdce55040a72588dfb201a70cc894e0e09f34f528d5e0fb65a4c0d56b646faa14817e7e455cf308361e66064a74209d3d34595079add4b0d119078a894bc539a9dab0814d4e0ccaa224c16a871c7bec631ec37dc73c18fd968552fb27adf51432819eb5b3c0283d7d46a015dc41e84e221348a93fb33a2d810618797b2e845317e7686ae4dca1f9ea10220b695fe024f17e1dea8eb3b3c32f67f2855c9431e7726e7791f2b67ef0617c1fedbfee1e012da0533c11cc7890443ec7580ab8dde0d462ea27383fcf1a877767a3e1c5c0e5c4475b73ca6b2e26770c52149c093d562578f09cd42a528418fa4b13d2332d482db095ecf52af84e1722cdc3acf96ae415de5b158c953d3f846b46ae592de875b661412c8417cead43402f78c177394b5ec51b2b2962ab14f89e22e2dbac14ad95f4a752cf601a7a95047fa008f7338e2518e3d59ebf7f3e87a2c7edb4cdd72b58f7785ac206cc4d4287eae83528afb28d48605c9c5370ca089afec66dfc587f9f5958f642e7fc0f886a04abb7fe0a6e38e556acfa19b8e2b15594cdcf47d917e84f466236db7704869a7d349a238da49131085df6863c72548b42f4255c1a079ffb57133bb495ba84c964206c31a9a1968679532f40b19608cfd8411190622834519b6ec0705000e5d33690a809e34b705c0be001c1100979a34231c184e9b3822dc893b091e0bda0be9d8bbb8a7689f7e3b2ca3eda3d955da1b10b4713318a6d1cc405b0682366e0658663f6de48e9b6892451b36f30705c08130b18705404fdade02605f008e08804b275a9d6827ff07b7e18807f5c43d3df2353d8b6fb4b134bbaa0faa89e7f78c0c869d3433907348d0464d441567c24cfb69237dd8a2068b36c2ae170007c2de1e16003d69880b807d01382240b311476102c669ab7f893664224c27122538cca3eda7d95f5ac50ae6713318a6d3cc8064492037032cb79f4022c34034c92210cf190e0a80033169382c007a02705c00ec0bc01101a07692e64e276e355b698ac3c36da20f8ca5b018b7301914e28e8713e9a9440a74df0b31f3a948fb31e00f7dc1e2017fe641ee84892eb0eadf67988a607f1dca3988f0f18840e1f1e9de705835fa7c4c01e3c75b708ce125181596ff022932193e12ed63da53255651b6222d595ff6af19b9f728f71e0a059eb0b4fbcfcdfa9ab2be36b30e9e9b1516a3bb85795f5eebc173b3ca8bbb8dac87cfcd2aaff235b21e3f372b4c5317c1c346d6d7a13cf7f2bc3143a0a241f5923153276950f633c74cde58b4af1a83e1de98d518339975f0dcacc698c9ac07cfcd6a8c99cc7af8dcacc698c9acc7cfcd6a8c99ccfa9a5e70cc37c59e923344c73c3d66b24410bef3cc31c38546a436f755639eca6a8c99cc3a786e5663cc64d683e76635c64c663d7c6e5663cc64d6e3e76635c64c66dde367357b78f8f9133dc08aa545964f95311b5f04d964898773973a15cf51ae279ff0b0243fd01bd133c03c696ccc27f7195e96860ac6058378cb37dcc16bc2f25ed1bd08730779a11f2651162eddfe68e1cbeb20f722d8d4fc12403b0f661b761e9a7e60fd7780c2ead3c597b95e02ea946e20260c1b57837bf78bc7398e1cd105c65878ccef1bc181f19c34aed2e5c5c89f83ebc51daee85de1725d7ed6399b5cdfb2d9c255c56cc37875c486f8239bb72b5e79e19264aca5bedce2e2e12e1dc8b11680dffc2291d7b534c0b8a71822c6ae07b58ce235d572b158d7578ff77571bd335da51c19c69c9f8636641e9c4c143052201686987facfc591249fb9c0d5c48df76ede0f8c300d700369bdfd9106c6f85db88ccfe1758651b42a934b4a0be0140c562b6450bd8fc366acc41687deaccd7741bcde9975a1fd2a16abd9e457e5aca5af99f582f0e28bf9ee50cdcdc4fac1ec73cd5313a26577d63367e9e742edf935eb27a1c7b564ebcdc14135d2def64f92b4fb083db242cce0aeca0578418c7a7d80106a5841d28d2decf0e71193ba8552d4d4f6d7ea0b9a535a058022ba6b519422d74a90ce5e1208e2894f0c45279c093e49c270af99f58398f3db3725e208fa9e09f68da2c4ea1d2092e09e04efa0045069339dce1944589879bc5cab9472a3df7bde242187588511e95d317c7a8b59d8aa794e140105d7a2ffeaa0df1dd7e6920f14a29627d6b341a4bda0247e975f433380a8161251c4521ad7e8e4aca384afa02d862da1c45c6d1e128dd4a9ba3a47b80cb3039aa50c2130e86019790735421ff13fe86314d1b1cc6617fc3980af603b893c6e048b7c258f0840fe00ea7ccd18b68ad27fc0dbd881598e204dc9c52e028e91c50282aaeeb098e125b0891db4d38020a1ca5bd0fcfe02804a894701485d6f9392a2de328e1dfe845a46b1d8e6261349c2a70b7f8759474aa70191647b9253ce1961970090647b9f99ff0d28c69501dc6e1311853c17e4051e3c81c45a32601ee704af70dfb334c2f8d5cf42a9ec1550f05b6920b4185a2a24c9e602bdec190cb3383e5e13e29b095e95878caf461bbbc84ad28d0c7cf56ad32b6126141c76c742cb63a2e181e38a9fc6c253c4bafb90c83ad5e174a78c29975629bbe9342fe277c5b971ed3c7bead4b8fe9938022234a40911125a0c888006035623cf9b1d20b92e33ee600fbb41e928e2d0e3a3050798a00f07076cf371e70d88141440e3da0a74a80c8b106bdc5fd03d668e431e30003e5f812773a3cd2f50e7ca5c370811d2ab8d7ee64c1e27d93c517dcb080fd2060f1fd0ed86099aebab80c008b9d0ceb9cfb7bbe2082ef7bb061ebd9a75b79933cdffd20a1931bf8ef74257c078405c19df437137e91846f8390b0d5f5e281b78c5cf7ae9e13f086bc923775991c3f14c2d34eb96c14f111507d7acdd0c73a61c82b8d7ea4627d387e6874591d9e1d864d9ce8972f9134f114099e10ad23d2b304f86a172a9c8334fb67efe92e803c672dae97e52acb4297a394e5a9f1dc34a35562495bb6b75f8ea297e71156340dd81ef4191d1454a234deb9c30a9e879b104008e121562446209fa184e4e97d378099cab563c6685f0384e49ae8e48f1a134a1735e8a75fec8cb4bfa133223c4865a4746e19c5a454e6f7c4d8b28dc2ffa7bae60487159a2a033129f4c8e8182633dd2dfcb35d129ef9355bb1e9567f2123bfffa28ef9a2cb62e45cd6315f60a64a46c16e3af75644c5a06f8a0e6ab62b486ba4323ac5cb60a79aaf80a81ccf03daa7a52d5af648d4f8335b2ee1a1983e620376219c2fec5d59dd4eeeee02da60a66794b0a70d02d39d06153838f093b6b179fee96cc3db92570472abf89d154b005569b900626536e4b51d8e37cb1b171c018c73312a0aa0057405d000da026800c095a6cc1a1047000d08b2f804d0c220018c5f9ec78600caa5e03ea51505501eb9ee2b12fd4e017486c095430f588aa3aa4f88a383e74aa5072c8413a548e194e5e5c249ddb639bcc0f235bf7082e7bbb822e5db134e4533871cb68c168142549139c4b6f19048668a2a0503fe7e51a552a4a8f282dd50199b6f90a453a4b90b15a2ae5fd6c985138bdc212f937124d32f9cc926e1b480ae701a405b380d80239c06c4114e0352229c16060967f2f23c318453aeaaf729ad289cd206f515893dc2c921a7a6c1c36400af5b0b4dcd6f05e04d4bdadadefe910ce3b3302571e1902f8a8cc7f4a6354f75daa85ad6d88b2a3582eaa46ba00b7968df5d176fd96c2faad014c476c28ccb7a724d4163f0b7690aac20c98ca7a64317ab79d21ee93767da157d7323ae17e0986b18a9425f10c1280a0d7e15680dfaa2282a8f39a78d0faf39a73c5247f002c6d2117a9566d4adee2fa4f389e6da575f1d9cab0870f990fd1e38ebe75711e9261561015d1561006d1561001c1561401c1561404a548485412a227d799e1a2a42798b28ada822e4f9c3bea2b047453c478a8ff91c8298e59913684a97f2a96a70e5930e30c88c104675945ccf20b19cfe413117dd4a4aafe4d06c38849a52e974fd28a8d394555178ab7ccb4785aee6d24ae4f85ba5b545d2dafae6245351569143796e04558d54219940e7493751c9b4e41493282cf9677a53949f3b95ef37f905940ac075801cd7c29e0448a8a3caed8b468b406e111d43b3e4551596cb2bdc41437628e148975f5e5b9be4d502baf26a006d7935008ebc1a10475e0d4889bc5a1824afad97e72d435ea5976c9fd28af22a836e449033e8fd3be5d51901576c3d6029bd6a484ae6db2542ec9447b2ec24b922ed805dc9264e111ca7c2b073c9f61c422a887ad98c1d923dfa06255b51dda18a2de045a0907364e6193bd1cc94f37cc6fe4c39a702949cb323fa7f4e0000bbcf577900006d0657f654dcc3cd8c62f770b409a1131411bf0a96f993c732c07e32ff4a51f404bc23ef214777e3b5e5000e1744a03482e39b208333f22b17ca023d110eac007b94c12f59f680f893050a10baf74a8455a0befb6cdd08f48bce8865b94558c9026df93241618b60ba08568b1a973209f0927230b982d7935bb256ef4053bb01ccee27cb5f1a01de975e670888413f1014322507cb4cfa355728eecbbc1128af2cba3bbfbe7b9cc2efc2488fc8b65c4ff09c1f0e0f4cae7190004f5f530728ae84fc36779325bacb8f4d1349c88dd3083898110df884fa1e1048a2db85ea663737d9b2c6cdbd310252d6b770e992eda142953f5654c52129e8d0bf1389f81803a89edddda063c2014bbd8563e886b27f997cce6e968b39c88a10150a7399d07286bc49089e9f2f96f7933beae36c4a146950a8cdf912f49bf3f3d9ea7db4e37546fe24766eab97b6f990457fb29ef09102cabfc683dd84450ea8693289a7513cad5f8759b39e2451abdee96457f5b07515d17332712b9e00970f5a0c7e7d582cc1314611b4308e9249276e5f27f52ccb3af5e43a8bea93562bab67d3384eafb2289e244d2a8226c8aa1d543d7da3cbff2f9b37a6578440061a672008463f978ff3bf20b00a0092e8f1d15e1d0f7c10903ed39b304a5aed76336da79dece6e6ba33b9c2aba75769b3d36e653bd7d3ab34e9b4e29b349de22bde4977aedad3ecfa26cd9ad7ad69484f9af259891ef9ef48c550c1d84610b5ee7c9c5f35b366bb194751d89e34e3f6cdb433c5532293ab4e78bd338db29d69330cc3089544573bd3168a6e273bf16427695e4fb2e82a4ba902689fcade2358847cfb746f32b902d67811968090e5cae5ec1ea716df5ef628968b0e4254f2e32d97cdb01b87dd28fa57c266493fc50bec9052fea6fd0bec3bdc1353af6fc123cbec219b40acc525cd142b5e91c209719edd7c0d727a52b07465bcb8597f813850cd9c707b3d7bf81a341bed46580be68ff7f8881a49a38537e31fb2f9c3d75fef82b881770b6b78ba1c0eda555d168f9767f12465f0f0151d9d134ad868d78215971636422e6ef5d7bbc9ddf56d764f6522911982b6862a82a9583eb82594665089f69b643f184c9f5a56fe123129881f7a101df1b03b07f8561211f604254582bee64333f37baceff20346d51547d051bca5c95dfc7d13b75ae1f57572bd73154fd3ce0d18bc7315ddc45976d5bc992469945defc4d73b04003b4c765acdf6741285adcecda493c471c2eda2011fab334cdc7a83056ac6492663a821d747333af8f455ef57bdcb962b714738cbb59010deb3b2d8870fca6a6ee33dab9c5fe485e460936b0e3524fee7adabcbc51a8a05faf6d38c04cfb8995ca4916e22054911e180f38ed6e504f7a58327898bf2b1a0833da452c216bc5c042a61e53ec1f211e61d87678f16ed4af80ecf9027df7b3482d8296f23f10bf9cb69414187574bdb6873211d4f155e3c2b08d20a80fc38d73e780b89fdff66342625286438136c64f22e58c822ca820ebc7abbcde9f96110fe15ff06269acd1f1ed72be221b9a02297b7ec03f62216d78812e56d4509666a700f1af06e08ad206282e81d3699112697b729651ebaed50428c89069158e47c93c3e59c4583e85e3f997585304ede8c94b9e8ed3409c28609ab27511cf905058048d8f0f6c246717a42b7bf1905a85da6bcc1f4ec9681e076d786fabb6ce314baed80ddaedb60a7fba4fa048f11db78bb6fa3b8ddb7a19eeedb086ef76da8bffb364ea1fb0ed8edbe0db6bb4f0f32eb55b7cba31cf3a90ef97849432f291bd9b3f96ab69e7d961321c15ff4784c8ef2b0f862f23a3d159303792562f08d0574e96601fd64b3500a54b3a12ed12ca845339ed7bc60c1a7f9edaa41f39c8610720ffb0874560405749b9504262b8602a6dd7b81c98aa280e92385c067c551c077e82250599114516d220954562c05541fc5480c5dc4329d23caa66d1d7f161fe55811792b2808a5289e1593378397dca58dd940f2d23c7eb297a37b495f8aee233fa98142674b749e247f69162ff94bb1cbc85f9ac14bfe52ec0de42fcde3277f39ba97fca5e81ef2b3a235c8afd5aa8f94ac787dc8a5fa8515b12fc7caa393c5e8b262f665b175b4406645ed43b675b6942b529e3e64efb896216f18d6b22cfe512dc5f60e6a19b61cd31ead6cf974c8ea05ddbd62f6532c8a60c04c249ee51ac4b8b95bf0c2d5c4a189a859d0325b65cbcf34491b3f622dbafcfa8297eeba7c9d4a6b3455a04ea41ea8127efbedff03ee477e6a
5d481bb8e02b18c318945e82abda619a97676c7e81f80dd7cd126ccd20068e0d	0	\\x2d431cebe2361a3f
613984088ea99f1c7417bca8f755c7df0eefb8b356b438720fe1f1f4ed0e48db	0	\\x0000000000000000000000000000000000000000000000000700070007000700070007000700070000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000007000700070007000700070007000700000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000700070007000700070007000700070007000700000000000000000000000000000000000000000000000000000000000000000000000000000000000000000007000700070007000700070007000700070007000000000000000000000000000000000000000000000000000000000000000000000000000000000000000700070007000700070007000700070007000700070007000000000000000000000000000000000000000000000000000000000006000600060006000600060007000700070007000700070007000700070007000700070002000200020002000200020000000000000000000000000000000600060006000600060006000600060007000700070007000700070007000700070007000200020002000200020002000200020000000000000000000000060006000600060006000600060006000600070007000700070007000700070007000700070002000200020002000200020002000200020000000000000000000600060006000600060006000600060006000600070007000700070007000700070007000200020002000200020002000200020002000200000000000000060006000600060006000600060006000600060006000700070007000700070007000700070002000200020002000200020002000200020002000200000000000600060006000600060006000600060006000600060006000700070007000700070007000200020002000200020002000200020002000200020002000000000006000600060006000600060006000600060006000600010001000100010001000100010001000200020002000200020002000200020002000200020000000000000006000600060006000600060006000600060006000100010001000100010001000100010002000200020002000200020002000200020002000000000000000000060006000600060006000600060006000600010001000100010001000100010001000100010002000200020002000200020002000200020000000000000000000000060006000600060006000600060006000100010001000100010001000100010001000100020002000200020002000200020002000000000000000000000000000600060006000600060006000600010001000100010001000100010001000100010001000100020002000200020002000200020000000000000000000000000005000500050005000500050005000100010001000100010001000100010001000100010001000300030003000300030003000300000000000000000000000000050005000500050005000500050005000100010001000100010001000100010001000100030003000300030003000300030003000000000000000000000005000500050005000500050005000500050001000100010001000100010001000100010001000300030003000300030003000300030003000000000000000000050005000500050005000500050005000500050001000100010001000100010001000100030003000300030003000300030003000300030000000000000005000500050005000500050005000500050005000500010001000100010001000100010001000300030003000300030003000300030003000300030000000000050005000500050005000500050005000500050005000500040004000400040004000400030003000300030003000300030003000300030003000300000000000500050005000500050005000500050005000500050004000400040004000400040004000400030003000300030003000300030003000300030003000000000000000500050005000500050005000500050005000500040004000400040004000400040004000300030003000300030003000300030003000300000000000000000005000500050005000500050005000500050004000400040004000400040004000400040004000300030003000300030003000300030003000000000000000000000005000500050005000500050005000400040004000400040004000400040004000400040003000300030003000300030003000300000000000000000000000000000005000500050005000500050004000400040004000400040004000400040004000400040003000300030003000300030000000000000000000000000000000000000000000000000000000000040004000400040004000400040004000400040004000400000000000000000000000000000000000000000000000000000000000000000000000000000000000000040004000400040004000400040004000400040000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000400040004000400040004000400040004000400000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000400040004000400040004000400040000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000004000400040004000400040004000400000000000000000000000000000000000000000000000000
618a875bea001d775a2ebe64dabdb64b95f26eec2bd90b059e28afe98b9f5747	0	\\x000000000000000000000000000000000dd7e01af94ffb3f19488f93a289efbf0dd7e01af94ffb3f19488f93a289ef3f000000000000000019488f93a289ff3f0dd7e01af94ffbbf19488f93a289ef3f0dd7e01af94ffbbf19488f93a289efbf000000000000000019488f93a289ffbf
63b2dddc8b9403e80a764732c424fde6d3faf1d8ba8d1ae68b46b43e038c43a1	0	\\xc4fcfda5885b84400000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000c4fcfda5885b6440
65168e3aa5b51aa9dbd426adbaf930a6ca36675e796bf43bc6a0e0c77c32c689	0	\\x000000000088a340a3eb3e89dd3f9440a3eb3e89dd3f9440a3eb3e89dd3f9440a3eb3e89dd3f9440a3eb3e89dd3f9440a3eb3e89dd3f9440a3eb3e89dd3f9440000000000088a340a3eb3e89dd3f94406a4849a014098940d9d3bcf67dfe84406a4849a014098940a3eb3e89dd3f9440a3eb3e89dd3f9440a3eb3e89dd3f9440000000000088a340a3eb3e89dd3f94406a4849a014098940d9d3bcf67dfe84406a4849a014098940a3eb3e89dd3f94406a4849a014098940a3eb3e89dd3f9440000000000088a340a3eb3e89dd3f94406a4849a014098940d8d3bcf67dfe8440a3eb3e89dd3f9440d9d3bcf67dfe84406a4849a014098940a3eb3e89dd3f9440000000000088a340a3eb3e89dd3f94406a4849a014098940a3eb3e89dd3f94406a4849a014098940d9d3bcf67dfe84406a4849a014098940a3eb3e89dd3f9440000000000088a340a3eb3e89dd3f9440a3eb3e89dd3f9440a3eb3e89dd3f94406a4849a014098940d8d3bcf67dfe84406a4849a014098940a3eb3e89dd3f9440000000000088a340
6c3ca3b9eb545f5f1a312687401fc61062a4790be00917d04bd8b59364db4882	0	\\x4ab920899231c63d
74994f0b75dadf94d26128172f910aef2abd3227e62cb66fa2883faec0b28777	0	\\x3e536f7d235b0a3f0e28acd6ff45033f2d35c3b594bb4c3fda7537b744a2513fe669f09509bb5c3fa203e0a698155f3fce180f4f70ef603f380ce49a375d623f71c15c213a1b66be1f7f8ed78d77f63ea1a853407f4a9fbeecfca0b97e63a0bea0a17c22da45963e41338f174524a03e485e340bcf7880be
c2f116d87daecc46a002273a6f4d4618a821871c6df0184991995d4dff5505b9	0	\\xff72b1d134df7c3eb2fee80e220c51beaffee80e220c51be253ce3e39e4954be650b937aa23c51beadfee80e220c51bed6488d4f1f7a54beb2fee80e220c51be0326d6b27ddd603eeca5dbf2fd1445be886a7e3e0bc2f1bdf111e614bdea193e5d5101d13dd30a3e32cf200830303bbeaffee80e220c51beeca5dbf2fd1445be0226d6b27ddd603e9e608644bb023bbed7dc2db49767093eaacc66e0221f183e9eaa02d94427e5bd253ce3e39e4954be886a7e3e0bc2f1bd9e608644bb023bbeb388e710d9da5d3eaf90194ed4593bbe118fb2ec56a4e0bd0e92b54a4bda223e650b937aa23c51bef111e614bdea193ed7dc2db49767093eaf90194ed4593bbee2b6420330f4603e59e68caa092745be7f60827c9d87c0bdadfee80e220c51be5d5101d13dd30a3eaacc66e0221f183e118fb2ec56a4e0bd59e68caa092745be0226d6b27ddd603e3acf200830303bbed6488d4f1f7a54be32cf200830303bbe9eaa02d94427e5bd0e92b54a4bda223e7f60827c9d87c0bd3acf200830303bbeac49c48e6bf35d3e
7724e4c0e94a0d5ddb7adee42e42fd9a91db21ac034ee2df72390d477ebcf9ed	0	\\xf2bcf687cf57ba3d3258cd01c1e5be3d00000000000008403258cd01c1e5be3dbaf9d13dd9b9c13d0000000000002440baf9d13dd9b9c13d5a47bdfad100c43d00000000000026405a47bdfad100c43dfa94a8b7ca47c63d0000000000003840fa94a8b7ca47c63d9ae29374c38ec83d0000000000003b409ae29374c38ec83d3a307f31bcd5ca3d00000000000038403a307f31bcd5ca3ddb7d6aeeb41ccd3d0000000000004240db7d6aeeb41ccd3d7bcb55abad63cf3d0000000000003d407bcb55abad63cf3d8e8c203453d5d03d00000000008045408e8c203453d5d03d5e339692cff8d13d00000000000045405e339692cff8d13d2eda0bf14b1cd33d00000000000046402eda0bf14b1cd33dfe80814fc83fd43d0000000000004540fe80814fc83fd43dce27f7ad4463d53d0000000000004d40ce27f7ad4463d53d9ece6c0cc186d63d0000000000004a409ece6c0cc186d63d6e75e26a3daad73d00000000000043406e75e26a3daad73d3e1c58c9b9cdd83d00000000000037403e1c58c9b9cdd83d0ec3cd2736f1d93d00000000008047400ec3cd2736f1d93dde694386b214db3d0000000000804540de694386b214db3dae10b9e42e38dc3d0000000000804240ae10b9e42e38dc3d7eb72e43ab5bdd3d0000000000003f407eb72e43ab5bdd3d505ea4a1277fde3d0000000000003540505ea4a1277fde3d20051a00a4a2df3d000000000000374020051a00a4a2df3df8d5472f1063e03d0000000000003a40f8d5472f1063e03d60a9825ecef4e03d000000000000354060a9825ecef4e03dc87cbd8d8c86e13d0000000000003540c87cbd8d8c86e13d3050f8bc4a18e23d00000000000034403050f8bc4a18e23d982333ec08aae23d0000000000002e40982333ec08aae23d00f76d1bc73be33d0000000000002e4000f76d1bc73be33d68caa84a85cde33d000000000000324068caa84a85cde33dd09de379435fe43d0000000000003440d09de379435fe43d38711ea901f1e43d000000000000184038711ea901f1e43da04459d8bf82e53d0000000000002440a04459d8bf82e53d081894077e14e63d0000000000002240081894077e14e63d70ebce363ca6e63d000000000000264070ebce363ca6e63dd8be0966fa37e73d0000000000002240d8be0966fa37e73d40924495b8c9e73d000000000000244040924495b8c9e73da8657fc4765be83d0000000000002240a8657fc4765be83d1039baf334ede83d00000000000022401039baf334ede83d780cf522f37ee93d0000000000001840780cf522f37ee93de0df2f52b110ea3d0000000000002240e0df2f52b110ea3d49b36a816fa2ea3d000000000000084049b36a816fa2ea3db186a5b02d34eb3d0000000000000840b186a5b02d34eb3d195ae0dfebc5eb3d0000000000000040195ae0dfebc5eb3d812d1b0faa57ec3d0000000000001440812d1b0faa57ec3de900563e68e9ec3d0000000000000040e900563e68e9ec3d51d4906d267bed3d000000000000004051d4906d267bed3db9a7cb9ce40cee3d0000000000001040b9a7cb9ce40cee3d217b06cca29eee3d0000000000000040217b06cca29eee3d894e41fb6030ef3d0000000000000840894e41fb6030ef3df1217c2a1fc2ef3d0000000000000040f1217c2a1fc2ef3dad7adbacee29f03d0000000000000840ad7adbacee29f03d61e478c4cd72f03d000000000000f03f61e478c4cd72f03d154e16dcacbbf03d0000000000000000154e16dcacbbf03dc9b7b3f38b04f13d0000000000000840c9b7b3f38b04f13d7d21510b6b4df13d000000000000f03f7d21510b6b4df13d318bee224a96f13d0000000000000040318bee224a96f13de5f48b3a29dff13d000000000000f03fe5f48b3a29dff13d995e29520828f23d0000000000000000995e29520828f23d4dc8c669e770f23d000000000000f03f4dc8c669e770f23d01326481c6b9f23d000000000000f03f01326481c6b9f23db59b0199a502f33d0000000000000040b59b0199a502f33d69059fb0844bf33d000000000000000069059fb0844bf33d1d6f3cc86394f33d000000000000f03f1d6f3cc86394f33dd1d8d9df42ddf33d0000000000000000d1d8d9df42ddf33d854277f72126f43d0000000000000000854277f72126f43d39ac140f016ff43d000000000000000039ac140f016ff43ded15b226e0b7f43d0000000000000000ed15b226e0b7f43da17f4f3ebf00f53d0000000000000000a17f4f3ebf00f53d55e9ec559e49f53d000000000000000055e9ec559e49f53d09538a6d7d92f53d000000000000000009538a6d7d92f53dbdbc27855cdbf53d0000000000000000bdbc27855cdbf53d7126c59c3b24f63d00000000000000007126c59c3b24f63d259062b41a6df63d0000000000000000259062b41a6df63dd9f9ffcbf9b5f63d0000000000000000d9f9ffcbf9b5f63d8d639de3d8fef63d00000000000000008d639de3d8fef63d41cd3afbb747f73d000000000000f03f41cd3afbb747f73df536d8129790f73d0000000000000000f536d8129790f73da9a0752a76d9f73d000000000000f03fa9a0752a76d9f73d5d0a13425522f83d000000000000f03f5d0a13425522f83d1174b059346bf83d000000000000f03f
796dac08da302d746ee2df24e886941b2287cb86ac98b5bca41987651cc7c4a7	0	\\x9466d6aa387e7140a1bdece004283740d6893541b96a47407c70034e39ec21c0a3b82a57a85d31c07e7c21be06d761c0dea542d435595540a1bdece004283740af1f68368e1b6140493205e078803240817fcc2da65644c055bcc82eed42474056580c87681a5140d79446584b944640d6893541b96a4740493205e078803240eca10d33cdc279408f9954fcb9164d406fea40d190bd27404a7a4e219ee25840070ca46f2cd260c07c70034e39ec21c0817fcc2da65644c08f9954fcb9164d40ba5d034de5736840e6617adfbff948406c314ddf167a4c407abdeb6c8e7464c0a3b82a57a85d31c055bcc82eed4247406fea40d190bd2740e6617adfbff94840e8729e795a0d7340d11f02eeb6424440dd37456462373ac07e7c21be06d761c056580c87681a51404a7a4e219ee258406c314ddf167a4c40d11f02eeb642444029430b35bb388340c52a83c257ae4540dea542d435595540d79446584b944640070ca46f2cd260c07abdeb6c8e7464c0dd37456462373ac0c52a83c257ae45408650e80df8028440
7b66cc700acb26356b64adf5c8478fba913af305c51e5b94fad3d965a11985a1	0	\\xdc6603a4ad46113f7bc99c281bc4573df5e55e95e4507a3d691c90b1a3b4913d99410558ed909b3d39adf17a472da53d502e162df9c7ad3d187f8c667958c03dd06bfb429270c73de1909b77f58e073e733577597b9c36becb14cce69fbdf6bd6b538aa043dd2b3edf4627a9836415be113e0c4e4fa32bbec96e033c0fb5403efea0298dd24951be
849b127166e0a6f4e573347aed14904273879296bd1a6a1b2f3d192b7dc0b5b2	0	\\xfd1935b1ad46113faf8680dfef39bc3d2baf3d565d3ed13d2998f91f9944d33d47976382aad2d63d1b588b0fa69bd73db8300d83f4a4db3d5c5a352d9761ee3d17770b9ae781e43d987aae7bc813063eb8f2b7d7fecf123e63fe6783403d1f3eb175e1b5dcf551be6aaaeb1ed244233ec07bd653bc5212be
89d6dda0c93ef2a7cfaf8390085777f732ae1d057876558059b12ef3fd4cfe46	0	\\x7801ed7d09771b4792e65f29e371bca40c42751780b67acdfb3ec443728f35d35d000a12c624c00640cbda79fddff7fb2233abb20e9094dbdbdd6fdefa758ba83c228fc8888c888c8cfcefd630bbbb5bb4faffddba7ebcbf4fe75ff873cb6bf55bdb8fa38fd9d2592cd3c1e46eb2fcd2767ec9e68bc96ceaf8cefae5eed546df993f4e9db8d56e6df9adfe4fada3fdbdabab8babf5a3fd75fc7b7d7bb6ae407cb376b3e6f7f14f77e38f6e7beb7c77fde8fafcf66c7bef6a7d99ced1c646fbdcfcfafecdf86e369b6f6cb43fb4f6768f6ef676fbcee2533acf164e3a1a398f0fce72e6dccfe699b3fc944e1dcf759d7f73667307259cd9d899ce9cf4ee6e364c97e8679b19cb4f282aad389305f2974e3a98fdc2ea99234d753eb4dae831bbb5b57dbd9ef764d3edb8dec6f76fd6bdd79efb9f5eb8d156d9aa7f9beb7127eab97e1486bd6e128791cf52d1062b34e57889a98fa164f35fb20dc0b7c0071b6d7bc2ae3961d798b0379830f48a7937b3bb6c9e4e87d9e29bb513e69fac79d1c66635eb825917cc425f5667caa072e0d76f9f005fc9ac36b0325b35414c5e719d70fe2f6e6f9c8b7de76aebfc608ff82216fefa988ee640d810781d65771de72f03bdf23ecd3e7389fd10ffc559a45f168277a2cb2c8d8ef3fb02b656ddef0ebaf51f2093106475347d785c2e9cf52fa03b8c6f88553cc89c6c345966a30dd2528442376ac5ae0f67d3e53c5d2c99b18d0caec9766b8745ce32d41ca5f39f373f61613893e9329b2e40a60e56b75af60f59fa3301c628bd4faa72caf0905e5daa41b6e9466840aacc67f782a0fb74399ffcfa0707edb19bcea70cc406648e01f1f3a774b939193bb3e9dd17b695a0ad2bb5c2d9657c62990320d30fb3bb913348873f3b6301adc6f8e1d1f73d5fd12221f41484c73b4ed2dd04a48a76ee1fefd285cc8ee7227f2ba7f1ca9098fb93e65cdfacedacf99cf61da9a3398c63b7b7812fd71d25ceba67d20d79b22b1ed9e0de6239c10c64d5969057b474605a628dad3283693be374b89ccdc1c11e1eee26d948408363b6ce30039329e7c913066ad8e5a181c64279cf32d391d7168f1358018abd47034b070c1c104959e9f48bb3cce6f7021d05c89ed7772e6ecf6ff0d76aa8bf76b8d6054571d57c6891419bdf862b9e1d9dd72a6cfc118ce90968d32c1b2dc0ad479838814a2e504e247881d000dc6d37360a1800b6b1a190ca51df807f686e31bc9b2db04b70213a5890cb4f58a19ae34fb38fe02fbf643259a4c177d97c34192e656ef05ddaba6c36fc2379e98f6adfb2a705dbdbefb0c3a9d1eb2df02be7133ba6da88be77f1d32cdad2c71fdf78dc532eaf2e766f776eb0e7deecfd78934ff63687b68da1bd3add2bf09ba77221d838c833bedff4f6367bafceb67eac837aa23990621ff458692e4fad369767343497e73dd1dc2e9bdbad3697a7569bcb331a9acbf39e686e8fcded559bcb53abcde5190dcde5794f34b7cfe6f6abcde5a9d5e6f28c86e6f2bc1a359b8eb45dc2abd2baa9a7724bcb4c8b7686c7bc6567dfb2b3b9d467b2724c6e7c1f9656db31eb1ca38eea7133f3f0b0bec15420d13dccc1bda64a8e035d96244cabad0d358a7cdd826943be12c1ab20925aef83d5bd47962ce9756fb336b68335e41e60081b983e0e60321dceee1fee3232447c7e9e8043a1cfc8af0f4f7338b2aaf752ae8dfddd546f8b14abc64c09979cfb0fb2515f65bf4cb2cf909733caed94983e7f925dd9cb0506235008eb43ea4f2dc348be2bb8002746f158d653a2c3778ed97f848b5240b8997cfcb4442a44722d993aeb0ff722aa78c8ffa94506624bad5aaa8568aaa013c8d5d9b5f339fd258348305dfec1f994de61c7879041e1e27e329fe3cfe2718e1d54716fca11679042208b34b48a5cb40abd61ebe98609e52b1beea2cae98c5b4ce378918d96c1149f1a2f617c65b39486f279a67c5c4c31b2ea537c46ca39a3f4afa658a4297b8a0bf1f0b3c88d0f8f0f933ba2d4a760a5a7b6d410331a67b5d29600280d6f755b1493cc6c961b13b1aa3a91d59658fd852d514ad882583056caaab34e8631cf484c8f46e2f64968d7cb740a717ae48c4045a23fb2924d2f2ce67512377663687d4910446e2f8a21317721630a0c12ab50e232bbcb16c3d943e6a44bace6454e3c0b996a92d58e16ed592282164b8af49121227910bb49e4c651e876bb5a24675e6bef578892d498a6cbc99d50844f22b261f50c2c6410961fc55ee0c5b19ff8be6f60b152032cd24509564ff70b19841506491cf4bc24087b61cfc062a506585cec65581d030d598416255e147addd8ed86f92059ab01189771159881863c428bbb7e0445227183a800c77a75700197fae57c36d0960d22fa1e3c7332fda8b0279a0911c2925ec70579044a60070152792116032e2db5bde073473e7363c90fbe14e1c23a13f5498af0f361b258cea63f78924f9c6e9345ef04fc399efcba7c9c676dc777fd78d3f337fde8c6f5fa81d7f77aff2e1588b8f7e97c8aae4a2d7e5308ae28d1ce680659984b1d443ee212a3a69d73cc459f2cf62344e2850395d28dbbddaa59a40db97ae964b2deb0d73ca414a161fb292a79be07d506fc39c5e4811f0fcd82c66c12a8ef251d677726bd986790ca511bbd586006271f31cac51f724dff97f46e4255e12f8404768f6e710b789ca3fcbcd3fa1b30212681dc367563341b0cff9ae621a2f0017fa714ea77440b5ba123ee0af3483fe7245956ecf6987d76bbcfdea6d8af27cbc711096ddf4a372345f20193f78c6656d2af0fa58651f18ef8652f61728502210075cc1296660b0397a0ed8b73976183741ea78f0b511e4f58703b5d4cc84c4ef9917740afcd33265e7c9e66739438e7c755f6d7c7c93cbb571374c1a4f3d99203bb94ecd967f048311c98bd1c596f997529b3eacc679f9172c594d3ec978c5bc6353ff6c47081af1b7e092e3424aef0db3c11020c178b6ce3ef98ba73974eee39cb39dade33795f74e5eaecffc8ac0bf40f30ff24b53f4dee4640f7ff026bfd152631c5575168395ba6ecdc8e68d4d03173c9ccd81ab5216053e94faf20bc19f5e915054a8864dc3aff64ea97a4c91d7fa3fdaefbc7f375fc40cdefa80b417e7bd7dddcf18bba07a6aed2f00e82fe4142211a62323af436e8bf4dda7e5b2517b50e4d2db6a86bfa6d34f4c6878a87bf9423bdcd03ff35da029c5ac7ced70f54a15c5555fa3287f3a3010ef9f87cfdd0d79275fbd07f9397ce67ea4f3ec6e441b467cd23a959eefa51d03f4a24f7b221f732e85faadc6bd32afbaacca718072dab6eb71782ed2409b650cff3d09f37ebdd4e394dec879870551163db5cf73a5ed8c3bed8eda122f60e16010268a56dc8f1baa6f2916e158c2e0cfc5e14c4811f44b1b2d696d374ab1b6db7edc910b7c8e7b1977f02c509d7dd4682dba1990c3f0abb0a50d4de0e88ad1dffd5765020f6d614fbf3af77e369e7e87affe2eaecf6746b7d07565f48ddf8574df53b5330c7044bec043afb2db2fd766b0f7f644fda373fde9b7a7b01b009f5c26bef051bafaedf5e41eddf5fdfcf53f703653cd94585a413475198783dcf77e3c473936cd383a5eec0c0dad5b504e06ef00a804ae0ffd3675209f677eb618793d90d43cfc30c7b6214f7dc8d57ef0399ca13006f2db28f9a0d9df2733a9b2c32d90e0f4dd316010418be2680c01040f01a5352230099cb0355285fd2160118e08a00829c00384c723eaa8fe658e24f98a79c00ae4c4d4bcb2d89f95794b9af2073bfc1a4dbbaa0ad0b68959666f9b69d7ec4ca4714d869718102e1b6730575672d78e5d1c06fd4d3cdcd950d9780c28048bb9e179552f32e34a76e6cbcb69a5ad9d0df3142b3ce8f6446154bb1e7229fc87650eae23987736e949a63838f62991cd596c9152c9dbbc4852c162cc1821c2fa5be36685c378fb3d2016dc3c07c9ab522cbf90c90d49e3ec3111a3644bb679add058add852104535006282e8a14e3093be5b40abb43c5f5a81387bd1ea477d7ef06dd6e20455ce1778d593dc3efc053c06523f2b74857d26cf4e8ab3b647142caaf8be5fc7148291503de4682db09c009f1a3c20943c309c362ea6f4db11a27c4f11a3821fed59cd014cc497207793b61fb5d2c33ff16f960857f32c5ca7b218abe8bb94987a54d3ade0400e108dcd70e4c5dbdd546fd03a141b52cdf46fdb7513b6c1f487251ebd0d42a16df41888e691e151a1e15be465b351e25a33c5085cc4a52b065543f1ae08a4785398f0a9b785468f1a823a959eefa51d43f526680cb86dccba87fa972af4dab1c925eb5a15ab53e942aec0e81e777a320407fdeacfb9d725a65d5a222566d17db899f0431fefabdb8b46a1bb28a552bcd8235bf59374bddac5ad3a1d00b7add0880f17fd51d3b4577c65ab1d4aaf215fb9aeac4bd8887ea30ad87958b12f6ca0ddbdb91acdcf0d536c95d8b83b7a6586de546b272f1af5eb9a660b17291b713993d1cd921f670fcf12842eccb0f2898ef4dbdbd28dfc3236b0fcf53f7b18370fdeea282df89a0f58651d88b7b411887093771003b30c0767535b58947b289e790f6a20dbd89e74906f80900b47ea61c7dca5f7aded42e6d605b141061809a02484322a646af31e81a05c86c09a19123eb7dd7daa50d704501606072dcd03e640f6bbb34f75223a65e999acfef6198d6df77978e5eb84b63f0f676f7ff6e97febb466856f291cce853bb7459bca8ecd2061fc53239aa2d937c9796c552dea5a5fe33bb74b9032b76e96bbb279abfc16f424c1436f358c94e8c02824a7f076f93267b6ca457d991bfaa33166fa3ed67fd71aa1d5e94f7c03612859dc9ee0791d24cf1bb983b12dd58729ec653fe525950abda0c51723b365c305635b8c991efbc935ae5ade65dd47fa736931b03b35ce036eadf8233a081822da22b4a81066bccc9581c08fe6bb2c4d135e50bd81673ff019b4b43d34aa47fd0b4926244b7282fc56a5c1aee37902ff0afe6d2a660d11de4ed24864b239b9a16fe284dcbfc786feaed2539974e2c2e9da7ee279a4ba3029c2a3c403b3075777529c5941361ca79c5bdc430e53cc9c03a34000a923a48d069cd79696210ce9bbcc6406a9c576640ec10cd9cd700579c37c9392fbb51e3bc185d8eb26b53d3921f12904a933a0f990504d094e3417fd38a3e2babfd1f7608230bf89ec90716cbbe5310880b659d06e41a5120d12c745a480aa2e8d29652268a6ad98228b0e8e090a5d47bba4c4034a0794688426ae935afed3bef82fe3b6506b93130cb056e83fe2d9056220a983b1a8842b9b5c0b8bc7c5cb4fee36f30b6192bdda2d1247a9a0ec4422786d0eb5cdf56a64f65c4103be7afceba9cd78971f38bfe1093e6198e9a408062c3bc16c7a2c92f742e5a7f8073d1c33ddd6606183acc43b4c6bdcf7814882fb1615ec2d4072f3d7d1628d6cabcbf4c757074c3aa62ba7cff6932fc04470d7c2baba5182161ac968329bbb8d831c5823a81699ab6e892b9556c9a5bcad04dbf44ab213171e636522b430c9c5b1fd3c9d43ed54357c4ce4923b3b67b8aa9b318048ccda953d831c4f469595861949c3ede0f84858905d4b4cd635cb1c4cf0b732c0a6ba337daa52365d9d6c404afaf0e0d5080664d586976f10772de1efff07862dffca0e9511f31a0344d8a4927f4bdd8f7c220ee25380da288080994663db7d3abfc070c221d5e9502f504bf856e722e798cf579ecb7c5b2644ed6af60a538f25fc3a628a4708a4ac6c683b1e567bbe8ceb9c03bf45f9daf9ff86073a49c0bab3d654cf4c172a3a40beb6004bb5412bd320dbd5f0b58e3ade915f94dde33006c5ffa50faf0c3b2cce6bccb3a7127902b0081deaa0c941827926ed81398ac05fca5ffca6362a3f1afe55b0881ce0fe64e8b1a2a2bdb5ce226ae1fc609a699363a702be82c11ec9c11247e1ad82c0cb17ac78f836e1cf73ca087e64d8d218224726935aba001ccf238684043f0fa509bf8c4b6a69768150d02ef30201a02830636d6f560b7eba00389df8d7ba19fe07440ca7a7e07a6da18cba2db8dfd6eb78612d3c3324ad0cbcb802811bb983196af4409801025020b63264af01b93ab0ca8973086094aa0af966984098185127c03d02efe1025fc8353db022548286304091646f0b50a23028a18c18f0a4620cd1c870d18095f1f62d363bf4fd9cc0a8c08bcc39018090d46d8581346a4acef76b052820458f15d2f81b22a0764dfac19229152552100c0db97213152b28cacc408801023020b632646f09b1891a4cb506304127619234c082d8ce01bc440959518c11fc5b5f8dde9251ecc0481189f9160614265875e1cc5343af4ba7128666ab22fc9232af0a3820aa859c751032aa2d7875a7716a576052a04de614454503fe6a02fd8582fc2daef803212387ce30c01b42145bda813c438caeeba41af072aaf61c274b04c1be8e465444c88aef62c6d00083121b030646202bf890949ba840aca44f1f52d9d55401e6f451626f00d26b48b3fc404fe6c9689032965e2408285127c8138126e28b0ecc0a2e9255d7815c88e823cc5aff0a382921828891b5012bf3e8c3575b09d15281178873151121b94b0b12e170ece927a414c6f097a2e5f4a591f8611af0b4b51d075e1fc90d47022a56ad4815e5ed26e88565eb28500087122b04e62c1097e13279274196b9c403e2e530713620b27f88e8113fc214ef0a78213a6949182140b29f85ac5b190a570821f159c4021384e1a7092bc3ed4cacb299b5981138177981027d458844cd85813c792b23ece8622cf25310749d40d6a389152359ca0979709710235ab38705dc9b100843811582789e004bf891349ba4c344e20919771c284c4c209beb1fdede20f71823f8a63e1079063b32ca458a860791c63621ff7c2d00d636ce9f06d11f2902c722cfca8a002e794c7dd0654745f1fc28190a33865332b5021f00ebb4445d7a0828d8163857ec7f3426c105df403d421457db8cb78d833423f86038e5be75852aa860974f29247df68e42598001062426061c8e458f84d4c48d2655763822e3a8d165a66fc7ce7d08de010bfbb9d00278af01a826c088b67ce7590a556387e54a61586e5e35e755a6104edbd3ec4a1b14c2b1ba1031a44a4e12c1b8f27c389729138137027bd5738df48e05694403a73bb71e4cb523f97dcc31ee7bc67e61c6971180441a78bad39e946be1b729790a2014e6322ca775eec25bdd8deaf859bbf9552b539c7082e7b9cf3de8be61c40c0036ff007537f2b202f578c604b2e45344ebce460e6e9c274c88f008bc8c3917b80b9c7593dc6a0973433d5e4f35765f669ce3b8635baa22c60fe3df735e06a0c486bcd2850404f3c5790d00b60e38ea2c0ebc5b1c822e72a1fa0880600d46c88c99e1bc115ace347a88513e92886cc70a9cafb303f4409ce34a2002e08812dcc2a54a862355c703c00416ce0e74b488080880ffe25421460c0681e8fba6fd28c126ad940492028c187dfe9f9bd04d8c0513b4f4472a5817756344af0ab8a1218518e216835a0c4034a3c8312b6b6022502f4c4f364085d1f4e1821181d1507d2d3399bff09abc6139478394a90ecc1cfaf877e0770bf800f21741ea244ca077e07620486e38770edf061d4cba5598d1229564709c603108212ef652801204109fe0a4a043060348f678b17739ad993e40025a1a004c52073f8e010f08d4c62af1b4158355442c552143975cd07c338329e06c7707d014a6a2a35a9043a3572159f92d656a04414d613cfe710ba6ed8ede162229c3ab040144a241fa00425b9de4d88f0d2e8c55e07ff70fa5d1707dc4089947f1e2552ac8e12eae19e28e2e8fc8ba804800425f82b2811c080d13c9e2d0f4ae10a94300728890425f8c0d0ba7e0c111098f1b0db0534c5527b200c8d12fcaa5209b56bafa65e1325d0af61a8d428616b2b5022404fbc400fa1e7bb117606cfeb69c625f9002528c97570e915446aa004a22bd43b4aafc488140fbb1d8f240fe7259cc6627a6a4422c5ea18a11aee891e8ebebf0823002418c15fc18800068ce6e16c79d00657608439c0082f091fb2180e3d63eee36194c02095c021c2604432291eb1581523d4ae81b806be05fd1af65b8d11b6b602230214b039042cf61e3ca223e87170c8504422f9002518c97570e97288ad1c5b60d4ebf670084e1bcea5ea6305235e1d23662865dd8f06678010b6f532459ced0946f05730228001a379385b72e1a3792781be488c248211ea901d1f6262e24366e906f03b063ed0d21121680a110db3ccb4a862a358033ea064d3c749842be9c50a7c08d0132f9201602d04f0088c6248a90a1d920d48828e5c0f2740f8c1c089068ab89c774314203aa4782f845ceb87b025c0588511d5d121c5ea04425ddc13651c5d7f11810090a083fde1c62e8001a361347f8310ccab0530bb2f1a8df5c815475c31d61f4d9dcfb3f988e670b1d65f0f71d71d1f62aeb7ef78224dacf6ef791b171f62b5570586e922b7ddab9479f611f67294126bfd553ae5bde0636c7db993b058e9d5ed516489659ec70d842366795c669066c4083f500d6c419017ff5f38fc3e2ee9bf0daf6d54d81601bf1c0d00a74af81fce3f72e7b6df1213409d4efeff1b93bc56467741eb666e7e97aee1925f9ef7c49dc2fc9a63e93e689e5a6d2ecf68682ecf7ba23973bb70a3d45c9e5a6d2ecf68682ecf7ba239735db1dc5c9e5a6d2ecf68682ecfabdd89341dc1213290a35d17f2f56eeaa95c508271ea3c32b2a0d9cf7f971b933846e315671cde96af5dab735be3da0c512bf798df16b98b2ea8a77eff14877b90e79517fdcee1c5c5f5defab6ff9dba7169dd3f2fdd65c499282f35ea5be8929599ab11f79305dda725b17467b3da4100e171f366eed62055d409f4c6b760dee023dbfe1fdfc4c50c07fd6d3a29200d47b2bcd12927eba8e77c687d9be3a154eadb0f2d75df0107a5b3cfdac98ba76aea4add99df3f5333c023364823e7bb7b3fe268a97f82e36238cdcbe4f0d0ed279c027f6871aa72a77ff48fdbfdae8fa362cee6b9df3f877f3bbab54767fb2a3aa4af0afeb9d73ff7147c6940dd0838dbbad9395c2f20b505a0f65450def9dc9c71abffc95991c02bdbfe1bdcb445a7b6391bb8768ba373e521425eb2eb03ea2bb8d4d30f027ff1df77d6b5061e0d8a6066162aaee5292f081983952abd37a7872a288cc985d313d0539904911634743b86cc89753b016ab7b9b5b0d116ff060312b7f4711538a6cb03e65eea94e1b7f30df81b5e797f03ad515cd3788358bc3435ca6a9408c689237e064dc8c9f81f796958bcdc55f3183b2204b81ce389ff3d6c91e6e0161749a0b6cb7f6de5827366d064cfde26cbcb86c1b562380e0f4d35fab126b0b6a518a6774335545baee8013452669eca62dbf4700b109759d0bec86da6e933ff0d1653b529e97edeb8411f67547bbe5b49af80a44d8cacbda988adf120565db93d0dfaa7ea7e81ba9061d855f04f67579c139e0c6ba612f4cf543f794c9c3395a07f1290e855160f8c2da6a20acac216a61218a612f4cfe1284ba6c20b0ce5f5ae196085a968bd55ddb2b0988a406a9ff38f612aa6d5dde07b5f2f10dc00293306eb824bee916ff077b6665f1eb1521563d0e0ab8c81102b0311c6502a8e354522b76e6d803198db1c35c610d88ca13e51cf328692de66c6816b1975ae805b2a40864db14cd1141b3c43b166beed61ada058346d516c50a1d8862116141b70d3ac52ac69fa2c78b32bbdcfe913b3aaba9fa79809406c833ac5627d5428163a6a6115a05e204aab081861ff547913aa8b038662c37f3ac51a01232c0918515f7cc19f11304aa59a050c3503d86acfc2fe999a01fa27e4bc20ec9fc049b30d9701aefc7dc9ca050c55b0e005a1e10561ff1cbef9e405bc28502121250c557881b698a8db0c162f1048ed73fe31bcc0b40ac2db7e72569480111a0183b351133008b5c247ac2b19c7a62db3d0ced638201100f18f95aaf8882e5ee52384589904e123a5e29a8f58372bc047cc8d8b1a1f096d3e529fe467f9c86a0103a6a0aa8081cb24c0e5d31a42c4a82438a6aed1e6ce1ab2769865fbb89ba93b60ee01725554129b5db155cdaec267d89541d389357b2bd8158667b1abb0c2ae1a66b26057b2d8aaecca347d16bed915d12d9f00fab6ac12309045b6e3e64be8600dae2b1576051b4ec1ae2a5745b4a011f54f958ca56e8d18b615fdd3d996081a6284a21c7f16f5cf543fe96a933397a87f1291b9a82cde3cb1040d55b0602e91612e51ff1c744ce6c23b1815ba6a642edafc77a8fa53682f02a97dce3f86b9985677a342d0802b4b4903b16ee11c9bf2663d9fade9ab2b150d440dd1f806551904215606220c42432f6920d6c51330087321a5c620229b41d427ea5906b142d08065b2ca1d70d1a622683045536ef40ce59af93bb186b58272d1b445b95185721b8658506ed4246898a6cfa237bba27d15948ba656512eb2aa948bf551a15cb8dbb48a3b03e27c235246dc3f55d705d54d0743aef1bf06b9aa7e925ce3fe99ea27fdb172728dfb2731c95565ed4b562e0ba88205b9c6865ce3fe39f47a926bfc4272d50e5887aa3f05b90aa4f639ff187235adeec605b9c2cba944aefaba0809ead8942fc8d5befa60a5aafd5c17af922b2f7834916ba9b8decf39687d5b01e48a9990fb6335724d6c72ad4fd46f2557e8cd5572c5ed8c0ab9e2628d21d7f8197235f377620d6b05b9c277cd2257c8f954f8316ea5c9370cb120d7b8895c4dd367f19b5d31ad14e48aa656912b9aab922b3cae6c72fd1b7caf254c597e16a296c1137186a13a885fbc0af6ca88213a84ce1f5009c712082afa05316524740e038714c17358130a4e6b97d1701051466244fe6fa61a39a23093ea55f3a175f16eefcad9bedd3dd8bb81d089755594a9182ecf2f6e1c5871dfed9d570b16d1da44783d3adfb938bb3cddbbd9ab163461e0b0c4d54f1dce12e574b334ed9098242eac9a0244a2c0fd03750cc2c03738a7735d18621097d984a6d968233672c7fd375e38d0e14d3a1c37d0da2a2e49f49d9b7f56ec208461458ca3df2138100605d73e0982a42358eb00789c250ff70f2458920c5ecea578acc55b34a8070729a9b79c673ce8522e5179682138edd8e1788aa945511552d65cebb0a61d79bb74f32962bbeec9a739e4dbb732199609489690da120e8ace3085395eb9c650edd2ce30b0461a6d6813ebc34a9605b253ab00cb5a53051adc38fedd5a0518679b2a20592aeca90a9635155d22a4835a06e28532639f19705d95ffba8917268c998da353e55853f254ce9d638a81e556a4f278b5b1af56017689a6eed35ca1c66bcc93a685c3e60a48d6e3950aa5f1cabd8403d5b495b1adeea6ec33231f6f0f7740922888e0415af15ac132d9565e1d25fc521f1286511eaf3695d42a408b69aa80643d5e63dc29c6db58e15057d8532d58c3da5913f788835ac6b6cad86786196fd20d10b70e815fe0ccac7c42acfbf6b95787e90b14d5a6ce23593abf53ab00ddb5a90292f5680d4f372d1c365740b2c6ae54288d56bccd0e54d356c6f69a64ec33231f2d42eb75e1e709f337460be9d61241953f4009b5b9e05346adba20b853ab70b0d65801c97ab0469c2e06db58e15057d8532d5863828d4091ae40b232b655c63e6b98c1f6e87349e74b785b6c31b8a7e29b9fc038e9afc0db73b82c47af852d4fb8b18acfb62b1f672606da9e7ca229f12bd8962f13a5ecd02b790d289bd4f5d9d6e9e9bad5371d2d0772310c24c6abe21bc4cf91203a945345239539da3210d701dbac1ceebf729667d5de62edadb5b88d726aafdd7e69551d52c7aabafbd2aafab4d8aabaf7d2aafa3cdfaa7af0d2aa3a8eb355f5d0133f61e3aef1dcc4e3acc69aba1513af2162e27b2f9c78ed8fbd6d3af35c556be275d5dd9756b5265e57dd7b69556be275d5839756b5265e573d5481555f3af130b93f3bf1062202bcb92f9b785fbb616fbfb46a31f1a6eaee4bab16136faaeebdb46a31f1a6eac14bab16136faa6ef994b376f07ec847a805f04a1866851cc600b14e96ce11a87f9ea7228efc32fdf8513fd0802b00d6e5918e3c4fd247c8cb986f08c0c71f3fe981bae553f5c8459cce036e1977bc3e1b98667c7940ca427677a6f70c718938cb9f3747b3cfd35c33ca53fa8e62f32f5092b6ee678f538496644c4cc8fe461f10f957c4810fc2ba0722533aa2484820e03e7d254acacebfbc4224dbf72217e70fb82d99f08f0794ed178f08303976827c733a501ef8161d6901f6889b56117b13d83bd2dbd14ba5ef6342300a01ea1f57eb3f238ce3b292a534e477848aedfd49c95c85ddb0c6a5e5ef1b40fda9f03fa4fb83c8e52a22414379e1dc0de9b589d380945c9b2f721100c474603a7ebe16983335adc62045f12653c49c16e77e3bf22ac720c18adcf8d62a447145c48bd288701acb0c9117cb28ac4b55286bd862590c330a0296948dc4dd06b9ac11825131f62821daba5f5d4c6bac6f348eeb06415b8677dd2093ea8cbafca633040f255cea8cfaa2900c91f28b2310e0f240443d4d469e794fe480825b0507a2261cc9e8cb64549b41a814cd38504a0bdcbccb38809fb118450b3df819b5471cc80b1cc0c7b8521fea4e530f8c1674d3800319de4d030e74461d073aa38e039d519d42ad501d519e30f1b6c886b8d914efcc9caf45356ad25a5141282ae1196a1285e6885b5405933aa36cfd909e60d78471bac0c3331adc3177689b9a8eb9ef96203ca3d29d08845c7d38a9d57f46c3bb51c25989046478374a7868ca902e3665544d015a27bca94da1ce38e3322a74c233f52482c1d2f95a5243a456e04c9133ad023e8348b9e47ad64092a2de5dd449f2a246103bcdca2692459192db0e3622b5bfbdb5149e5157df4a2f7244beadf5006a6a3349aa1edc3690a40cefb6812475469d2475469d2475469d249101c1cc8aecb2c865b3a35dd0c43605496d3014f7fd83f9ecf101192ad24e11e40549e2c17f3ab917177971ddb7a405f1debf9d4a9ec4dc796f9ec4b0e3d888f7feb57a0dc34e174ffe1dbe2e32c9a8838b33bf51acc5971f7663a48b27bf7976e14e7745850737f1bf514a02e9e0dec00851e207196276679022efefe5fe8044d229e72df52b20a8f996d3a173d3312c028e6944e2e994728a473d24b68ece93371300c93c28984b5fb9d0503ae845aaac50ba2e179236ea2b4f5e2cd0fcd4620f8aeb854f9a8317ae3e7f914357f8769e5e403044babefae14241c303579bf08e5891f9fd1b733aba7bf1febc54b31d6caeaaa54f686a55180e6e559d76b0014f223c19f3edaa121b1bdfbef5bfbdf6518c6fe3a901aa59621a5e54e143000a132c80899039d38ecd728458e277e21f5b3d7123dcf2d116bde03091d252f922021c0da505e51f5dab485929af4857642d17325dea490c23a3b80099c6ef383f976ff0a3ae1d11b6f5692f8fa3ace19df2591efcb3b1e20cf84bb61003acf99bfd16fff5e9ac2fcee5151ff6e90c022db979c361a67196ce67c308c56a82cd1c2155a6884196606565f02451e7ca0f308c1ef9d603a856c72ce70b9a777772d6c260f938302389c9d60fec18d8cf901877b31c22ead3d7d68e4ca5fc5c01af2039982cf07d167cff662f2868ab7d11202c90b8f2c377b59914ade275522c655649d1ca2c93a29581f5a90e4b15295a391552b47250a589144b25488a01696e5de9d2472b867754aa55e134e5cccaf0ecccd2f0ec8cf2f0ec9cf2f0ec9ce6e1954b6078571cde861a5d0dafd7da25d8e24446d39359a971224defda1bfaa59c88cc46c577c4afa3fd7204effc61d452a4557dd70c3716e92b4f7551b95957572b998506bdf56315f42dcdc4b7d5a0ea16e8529345473eb4be876cf3ad4d02c205f4a513150f8c2fcae4f1ef4b14f4f70e5718888c59855daf8ef930786ddff1d05ca1e0b544619961d53818a9fc3cc09da773c1334fa4cd7332264e2198eabf1e43069357cfdce09c4a945b3e18a96f1a098acae39649cc83b119b6f90ca3c67c82513352bcf2215cb9bc8a0593c719c443bfd6f2520bf73c8724db7175915ae54bcbb12136ae0ce702e06407c9e4a935580c957385f3a23d84d1e17e636d3e7f73073f0e6c464bb348e8bca163dc38785b285dc0f2803b63145f70fd146f08c91344eaad3b23761265a09db7ec09025332b66429e6205f6fc8332ca153925fd41ef74a313562951ba43fb357d28451da2b9990c77064603a51830b3a87832aa09f85d829437ba70c11ae4ded94e18a9dd22a5edf294b9995ada4d45049682dd52aed94564e792bb181356f25e512dc29437ba75c31bc23abc5daf0ca9995e1d999e59db204d21e9e5da53c3c3ba77978e512dc29393cb35356f17aad9ddead9d529ba4b665566a3ba5f6d7d77705fe213ba5b9d3a52e2194760ded4ebd92953db753fa25d654303eb353963054ec5f7cb1a1f5203b652305fd5d3b25afb55197513b6523fcc3b0b453ea32c54e491496778ce69d32e44e2978c64e19ffcfdd29cd241aa6f9cc4e89e2dc29a5d6938258b1609a774aade09ee7909ed929cbcb71e54e0970bf71afc30ec227387e63ed553b65962270325690de31178e4fa52ff9ca7d93fd6adc37ed0c6bdf9464ec9b5fdb3a77d1aa211ed66c63f5837c689609528508f94447711a615dc86018d1cafe0973cc8558c67149a159a38c8a6db5b691ec95322b1b899d59da48ec8cb2ca65e79437123ba779232997e03e197d7b1d591b8531f733ad6edcd1772ff4bd8f976e14e0ee55e38e5c2a6830eea001c18eba3e52ab486fac66e38eee199f26816c345dced385440cd7c82cd82807f81c1b5da54be076d3297af0af66dc310bd62cf1a7afad303a2d8d3b9c29fae7361a776ac17d9a8d3c62ec06964ccbcf901c8a37921c2f50486425094c638016f22b5cc2d1c8590cf9352e08ad7d1123a0aa925fe315746915afd36529b34a975666992ead8c0a5d5a3915bab47256d065a904e93226011a4bcf8ae11d956a552d3da5cccaf0ec9aa5e1d919e5e1d939e5e1d939cdc32b97a0fccae119f9b58ad76b7dc9c3624bbc6140262eb352935ff51d137dbfe5a56ce949812e7f13ba244c16fa6f6e856e5cad4f0a18cfc9afe5d7e98a8e18f9b584d742aa14071525bf36f7e929c356d14ab3d083e1162d1d35c23f8c4bf2ab2e5330de864b22354e0c2a3f8f29bf0a9e217d245f21bffef3b8f36fb2f4984934bcf319ae8de2945fa5d693cbeb05a8a489f23c87f48cfc5a5e8e2be557802b4ba046844b9c9374fee9719a4d374f677cd923ebe2b961c66d83356cccf72af868da0f9eb109bd6ceb6124ee7f587b968c4c03106d78f2ce863c22b252227610968dc6a5dcf6954ef14a35c7cbcdf4216bb634715c3589b9d224a4dd2bbb9c254033f937f78852b41c5397b6f4fcecbc2445aba3733ea154782130c6784574c695ad0bf145c09346cda27352ece8f52dba9459d9c3f6acccd21e666794f7303ba7bc87d939cd7b58b904b7e8e4dbebc4daa38c8305d3eaa2b30e7acef8eb3245b8b36f1d1ceab8414d0cb12a3af3ca9ff0e24a803634a04467d342b9227dfbf38aa57351dd333e2055129d359c82837380bf55748e293ac7ff72a2b399ab820937ad76f8cac8d432623d4567ced44ad1595d156e9697c5fff17f8e8bac72db5ce43eb22ac4f4961c7620e4f978c2ab1b7793297c8579417281bb82f93bf16d873712c123c113a7927947570f7a150fc0249dc97d0affe98e733476f020fcfc8b3a41a1e8972a6f0361af3f67d9031fba0780b6b0e481f23c467bf7d9b2e314d20c1032fb8ca670a32405b099339a398b1958259874ca7798b4a4c16e1647068083cc0ca12b7fee3878a96a99c19d1be38017344e163e6513ed84b200b8cfd38e639c6e30dce9f0ee7184831f29f4886af3255e82c223576379831e6743d234fc5f50c4b9c32d1678037047e49430c866c791e89be8c047fafd6042f37ea1b9c9789ccdf1e213ba3b9e7cc483b9ca297bf969b6c8f4beea98530cd5946cc818d07f718ae4562b2a6777630c4c3bfd201347f96356cf1f56e266e2c04d07ddb89fc8290eee154e67dcb339c6c98833d2a187f90ed5ee897a3c6b917b3299c7c2c499c94ccf883eb8c130e01d458e5ebfa8c567bbc4d1a92827da69bd947840d90d9620190300e1c9dd5eeb892b3af3243182e8073ede284014eb300649cbc3570c13dec53b5691878b667c174679fa30f236628be3c9281f8f17e12125c4b0452461b9fa6b3dd5c477db9388ef1bf57cbcd5e223de7582f708e8c880375cf0902ade67ea05518298e67cfa01c99b51274ae4bd0adf633e83e312308d60d683430c6c94e03d75c0c423243d94ec75f1da02631ba1c7093a8bdef1c50544fe47833cffd9f4f97e4f37f0f0a84ce8f502977190099a4abff5720e8d60980c1fd300e83d84b577f5a3b5319e9df1f12e4e886611da4d1ed7493a889e1e23192f67e1ba9679d35d6efd5a8fc0f09148f4d745506a5c57c0ebd2115e06437f91ec851d1f4fbb8478ac3a8af05898cffe32bd03b0780321e075c68497fc70df1875e4eeadf59609c58d0401f6f1040650872728e4dd891da4e2d90ccc6580d7287a084d8ef78105b4ca7011d4dfe51533d7737b61c228dd9c0bb8d0db6f7230ae6cd24320668048306378f4a547fc311958c5bb107cc73ee222c035353edd117710f21b571281520496c75d4c00f640087b938fd95404dc9c0a2eb7ae6f8eae45eac59a54b4c052bfa477f0a6c92fff3ad5f7ef841a768aa7234acbfc415ed71352b82889a4b6f79e38060aa5c02266554737c44d70e7f1fe91279fbf649a23931ec777b3195fc824f1e07a2969a6cb87def04e03d69b3cbdac9fe521e144b8c71724312227230239626f33c2335de4bc2edef50a7ccc6417d480d0f59837fa852126b487d51e3304642fe99a754f872ebc1d822bbc0968d0e54d5e1f41eef9ee0e690db8208921547682779ad0896ed70351eaf74f486688dbdc45747324e2751ebc2801222199a11b1e1015009d7c0bca654c673a85802a43bc1513043d507b174b9de853be1baa1b7c140a6f6061d1eb5e80b2108f99f4280f24c4898bb706f0e2009a445d80254d46204a041f779318b4039a0f381b48f77a7818029d00ad627478f503bd403208c547ecf6ae9b20ee748220d5ba17c8d2bdc00bed09962f2e49ea6e8068d1166997ac09f39830d4b88bb518e878e70c20847ef0b937f40fef99c471022e272f64a11bdd1e2619af3a789868769bf65cc6bc0ef09a119e7509f0ce4862660359aa1fbdc445f06b5c4a8d0c5240b8181bc91df48b18f4781409d38fbef462d30fe48127c6082a8fc76ac0e5c0fbc84c908c7732f02800980068d2c7bf9c0e24e31d16846f97390265e1a5013d1dc8926e803083d8c38af2d0842c0dd0388646ce20d1dfc1d5d1093c3780f73cf46384e40f09380f1822f96f37f1552f908c5e9057a01dbcf5e4c7641a94d049d97844028de0c5032e51f4022c635fb2b04203cc276eab82b191517181924ba017f8e321027c12009758dc6e82b7b3511725c8473c3c9883043e8e130578a2423f011405e02f681c003d7422207fe19b40780c1d53da03a7f543bcbb8055a52703796a32f08c1ee6230afd40962878cfe51cdae9349d0eb39cf71c2d339e6a0ad379477ea309bbb59b2e5306db76b8892ff1fe264b81085ba3300d467e30da1c7a99bbc9977c36bbdd6cb0e9c5031f048e0512a40402226aedfdfa309b436cb34030799c0de22c1c869bf1281b1184b7992698c6813f8efd31b68e61d623082cf3bc1f6c9edfe3f9ecff64d3ce68c002587f2de55f2c273690147e60b87fd974ae0fb736c15e580feba3351c835887988e10c480177cd2a11774d3281a0c804c374986dd74c8e0edf100d1f9dd949bc220c52a1b44632ff3932ec102c3adad474851647fa2ddead01fccc4bcb76e26f760d8b7373b142e88ef561110e4c6f5fa81074aff7796e6558bb36cb1801ccb4f09cd0037ea7b8a7dcb4f9069e6d94396427e5361cd255f8bafe0e693f1178a456ab08c73d0ba9e8d9788374160db92f0693879f882eb804907ee2c7812141f585f9db8edcc1eb2e9c3975ff1a24b87efc03b0fe0fd93c5a6868e378ff15e88f3f005c39cb208de686b3b0b81e681bd12dce2af77e9ddf053764f98487465085c1c0ae122404a4f9866cd91f8e2dfa790047f956c22d4445411184428f723f510d2369df55b0905f005b62db8eccca6882e221b90c3452ef4057137fd38c35bd40846d223fbe95282e7dba3f29bbbe654bf1a2b6d7035588b43ee1905835198f823c84a10e186ddee387521718cbd24cd2074402e1879dd78341a40f848323cc98084d1a8371c79913ff492819a002e8fb31462fd408845ee988f27d9dd489ae56ab836316364f44cd193d3b622c794178adc4361c492207560159b7ca437bd5c996d2d2066c33646e8ea5a693171f29de4e7b36d9cf5dfb79dc0771e7e6d3b775f66508842ce92e78ab03d18bcdee5f68f8d953742099098b36649be633f1c4204ce0643086e5906a92cc3470629153259ec65a3b49b653e26c9cdf8c691dbf51076238e079081dc689c0a4dcbcdd4d23c48caf3f3c0b55250ccb6cfef6b687fb9df968400f0b962f6277759df9e2d26ca6c7596b3fbbb0fd3513c603c10b0802c1a266e0a6604ce9a86a3613404971da443b0fd18cfc07ae35e9c8ebc5e1a27e978e041c0eb0e9254788c4f74432b832ebaccfab6cbd5b6644d679345a6b1434c5bcb1a2f4d98658d38e14ad9219d11233e240f0f36beb63a7b53a2aba08ae23132043b641f3676f88d6777b034d3700c5933c52b706117180a06998f6d2ace82ace7a7713c0edc64d01b4623e0248dc75938f687bdd1380e07829d40c58fc9d7b07c2fc070e8aeb8983dce87d99f1f715744f72310d6632f6a49791699015797c2d270f64b3a9fc89e84752d19aabd0e98d48729b48c61d81d8dbb03d74d473ee40b371bf43084f1281c8fc0a87d7f948e86d850b06b86786875108523288f83783848d3b1905ec0a59263aa6642263d491108b7cadacc290e2aac48be152bca7116b9661e2a3c25e077086568d8a39694b9e8e3c0eb79c364800dc1cfc62efaeb66e918b84ab1f50cf83c2144deee087d77413363c8aed28b0a4f0964d1615785c57c3949ef40ccd9f4232c2201160c98c37d0a1a566b24a8311c49791637219780da0c3833f2092bce60720721e0079fbd0a89766b3dcb37f809e370c0d2426bc5125b8febd17a63f3f7b0c255e43bf3b1096778562f19f6c6d0f2a8440dbb59928edc51301ea70310e6b80bb602463308c0a921138e46fe70dccbb090153186142b4a5c45529e1e2c24a243ee29f32fb938f44ec544e2c03946255b889e55dada45adca2501d1a20ad6a4df46013b1dca3d7fae41b96475335b629382b9e8e3844c5c5db69208262acdd877388fc8972b5737299e6e213f466f0a2c90e75318a3e8c89c155206f52cb3c3a00675a8d60bd0c44b3026fa8a1d38896f029874eabf79081a4e7ed1392e112a63b49c306755e798a711c4cef133e7a2cd910d3e4c8b024f8634c084039ce96b690c56ba3d063aa8b72e77af5a7fc3aa984c1f1e970b2e8a6d754188c3a9768ea354b932caa267d894674371172e8a50a5b400dc3f8e8bbccac887da41e5cfaa5061a4fc8697912c207a06147d019c5592577a5e5692f1d3ab252dbb950df3c525194bb90ad33259d9305f5c92e157ab302d5b950df3c5251923b20ad33255d9305f5c526231146b417064d9a86c9864e52f2ac9780ed592d67bb136cca74beaf5ca1b01163cd8a6335168d46aa697bf956b59e58b252baefb45df119b50140f4d2c446abecb2a4a2eaad20a62e536110bfd30ad22d5fe95739bfb572e53e99f4883cbf9e37009cbb871eeabf5b3b954537f692129fa9b032c1379739927889d225d3e8b3950595078438d3b808df8af2a7d2ceae46ae0e4e036f0af2b8e573e9fec7a5085fe55c5f160e593d0f92666a9ef5f551c6f2f3e099dc1754ad0bfaab80a30b17adea95794a09796716d0d548a4bb48a27960c9fdd2b416f5e926685b1b86118cd25ab84d95caa99409bcb5608951c529d98d6a8d3ca6a24492bbf4c87564685f8f460e9a7605a354a833515566e75fc5656f3a0ad027aa43a6ce83762be528233daca53594187508560f27f01ac6c1d5c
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
bd6b8406db46692cbbe5a58ea88b2601cceacf0ccf453a1d6984a457d1bd381f	0	\\x000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f000000000000f03f42ca359e9cc0ba40ce9f229b921ebb40000000000000f03f
c9e07c2f699a6d5b1ca46fcf7db74361e4fe49663fa29e08d140493f28cf348c	0	\\xdc6603a4ad46113faf8680dfef39bc3d2baf3d565d3ed13d2998f91f9944d33d47976382aad2d63d1b588b0fa69bd73db8300d83f4a4db3d5c5a352d9761ee3d17770b9ae781e43d987aae7bc813063eb8f2b7d7fecf123e63fe6783403d1f3eb175e1b5dcf551be6aaaeb1ed244233ec07bd653bc5212be
ca53fefc2dbeb303e5999f6c71bf353e99b987ab9566a010489408fbf8e5ec60	0	\\x1931495de930d03f000000000000000007385d028522f83c2ab95233d5bbd13f00000000000000005c39929e33b2e13c5631384114bcd13f0000000000000000c2fb0f06b5b2e13cab023afd3ec4d13f0000000000000000263fbbdef42ede3c8745396810c5d13f0000000000000000e49fbd8783d1e13ca7facca145bbd13f000000000000000071994f8b95b2e13c02530263afcdd13f0000000000000000f1f27ba75541de3c
cdcf2cdc19f3dbdbcb589132e89794bb1f91ee4e413d738da0825dc860eaa32a	0	\\x88fe40ca27392f400000000000000000703e63243570b63d47a9bb924a353440000000000000000099346e13f68ea63df2e4c272a13534400000000000000000cd991f2e678fa63d8550a3e081ce344000000000000000003b8ae48e2d4ba43d5d8f02c5993f344000000000000000007b526cd4e8b5a63d4d146bc3843434400000000000000000a1eb2d1e0f8fa63d829d853552dc344000000000000000001111f8ff115da43d
d25cf1304a2e2ab96a0f8ffdeaa6859b46372b4f29aaef12246f06f6f6ac6459	0	\\xae6aa9df4a00c63d1f4aab526e91c63d0000000000c051401f4aab526e91c63d8f29adc59122c73d0000000000004b408f29adc59122c73d0009af38b5b3c73d0000000000804b400009af38b5b3c73d70e8b0abd844c83d0000000000804a4070e8b0abd844c83de1c7b21efcd5c83d0000000000804e40e1c7b21efcd5c83d52a7b4911f67c93d0000000000804c4052a7b4911f67c93dc286b60443f8c93d0000000000804a40c286b60443f8c93d3366b8776689ca3d0000000000004b403366b8776689ca3da445baea891acb3d0000000000004640a445baea891acb3d1425bc5dadabcb3d00000000000045401425bc5dadabcb3d8504bed0d03ccc3d00000000008043408504bed0d03ccc3df6e3bf43f4cdcc3d0000000000003640f6e3bf43f4cdcc3d66c3c1b6175fcd3d000000000000394066c3c1b6175fcd3dd7a2c3293bf0cd3d0000000000003c40d7a2c3293bf0cd3d4882c59c5e81ce3d0000000000003c404882c59c5e81ce3db861c70f8212cf3d0000000000003340b861c70f8212cf3d2841c982a5a3cf3d0000000000003a402841c982a5a3cf3d4c90e57a641ad03d0000000000002c404c90e57a641ad03d05806634f662d03d000000000000384005806634f662d03dbd6fe7ed87abd03d0000000000003640bd6fe7ed87abd03d765f68a719f4d03d0000000000003240765f68a719f4d03d2e4fe960ab3cd13d00000000000026402e4fe960ab3cd13de63e6a1a3d85d13d0000000000002640e63e6a1a3d85d13d9e2eebd3cecdd13d00000000000036409e2eebd3cecdd13d571e6c8d6016d23d0000000000001840571e6c8d6016d23d0f0eed46f25ed23d00000000000018400f0eed46f25ed23dc8fd6d0084a7d23d0000000000002e40c8fd6d0084a7d23d80edeeb915f0d23d0000000000002e4080edeeb915f0d23d38dd6f73a738d33d0000000000001c4038dd6f73a738d33df0ccf02c3981d33d0000000000002440f0ccf02c3981d33da8bc71e6cac9d33d0000000000002240a8bc71e6cac9d33d61acf29f5c12d43d000000000000104061acf29f5c12d43d1a9c7359ee5ad43d00000000000014401a9c7359ee5ad43dd28bf41280a3d43d0000000000001440d28bf41280a3d43d8a7b75cc11ecd43d00000000000010408a7b75cc11ecd43d426bf685a334d53d0000000000002040426bf685a334d53dfa5a773f357dd53d0000000000001440fa5a773f357dd53db34af8f8c6c5d53d0000000000000840b34af8f8c6c5d53d6b3a79b2580ed63d00000000000014406b3a79b2580ed63d242afa6bea56d63d0000000000001440242afa6bea56d63ddc197b257c9fd63d0000000000000040dc197b257c9fd63d9409fcde0de8d63d000000000000f03f9409fcde0de8d63d4cf97c989f30d73d00000000000018404cf97c989f30d73d05e9fd513179d73d000000000000004005e9fd513179d73dbdd87e0bc3c1d73d0000000000000000bdd87e0bc3c1d73d76c8ffc4540ad83d000000000000f03f76c8ffc4540ad83d2eb8807ee652d83d000000000000f03f2eb8807ee652d83de6a70138789bd83d0000000000000000e6a70138789bd83d9e9782f109e4d83d000000000000f03f9e9782f109e4d83d568703ab9b2cd93d000000000000f03f568703ab9b2cd93d0f7784642d75d93d000000000000f03f0f7784642d75d93dc766051ebfbdd93d0000000000000000c766051ebfbdd93d805686d75006da3d0000000000000840805686d75006da3d38460791e24eda3d000000000000004038460791e24eda3df035884a7497da3d0000000000000040f035884a7497da3da825090406e0da3d000000000000f03fa825090406e0da3d61158abd9728db3d000000000000004061158abd9728db3d19050b772971db3d000000000000000019050b772971db3dd1f48b30bbb9db3d0000000000000040d1f48b30bbb9db3d8ae40cea4c02dc3d00000000000000008ae40cea4c02dc3d42d48da3de4adc3d000000000000000042d48da3de4adc3dfac30e5d7093dc3d0000000000000000fac30e5d7093dc3db3b38f1602dcdc3d0000000000000000b3b38f1602dcdc3d6ba310d09324dd3d00000000000000006ba310d09324dd3d23939189256ddd3d000000000000000023939189256ddd3ddc821243b7b5dd3d000000000000f03fdc821243b7b5dd3d947293fc48fedd3d0000000000000000947293fc48fedd3d4c6214b6da46de3d00000000000000004c6214b6da46de3d0552956f6c8fde3d00000000000000000552956f6c8fde3dbd411629fed7de3d000000000000f03fbd411629fed7de3d753197e28f20df3d000000000000f03f753197e28f20df3d2d21189c2169df3d000000000000f03f2d21189c2169df3de6109955b3b1df3d0000000000000000e6109955b3b1df3d9e001a0f45fadf3d00000000000000009e001a0f45fadf3d2b784d646b21e03d00000000000000002b784d646b21e03d08f00d41b445e03d000000000000000008f00d41b445e03de467ce1dfd69e03d0000000000000040e467ce1dfd69e03dc0df8efa458ee03d0000000000000000c0df8efa458ee03d9c574fd78eb2e03d00000000000000009c574fd78eb2e03d78cf0fb4d7d6e03d000000000000f03f
d537c20f379d2c7a092b46efab7110b2ccc616236eea687a97f1a4b2e65366a2	0	\\xdc6603a4ad46113f90d37c30cdeda93d0323cebf9cedc03d1dbdcf244c33c33def278473e148c63d92d8be727063c83d5cdeb7534ccfcb3dd9f21c30991fdf3d8cd0b08c6fb6e93db04d0c525ebe12be13f3f48efbb1253e0b767706fde3473e782bc5e06740df3d604b95063058213e13297dd4c621193e
dcf3246304273de131392437340def9b17f1ae931e9184fe43e6f2edf085cace	0	\\x0ae3a5e74990733e89659a47ba4747be85659a47ba4747bec1bd5d9fbf3e47bebb0ef77bc46347be89659a47ba4747bef366bad3c95a47be89659a47ba4747bedd1d0413935f583e6c3965c1fb343bbe3a0bf40eeb80f4bd4de09164df1d073e19f8404cf8c2f0bd0f608d1699fd33be85659a47ba4747be6c3965c1fb343bbedd1d0413935f583e333b317a6ce233bea9450312c275f2bd50b50bccb90b053e08b5e7dd9f5cf0bdc1bd5d9fbf3e47be3a0bf40eeb80f4bd333b317a6ce233be333eb6eef97c543ea90169aa4e3334bebd4202c4a22deebd423a1845d983083ebb0ef77bc46347be4de09164df1d073ea9450312c275f2bda90169aa4e3334be486a751e7973583eb1a223a958493bbe9ec4e00668b3e7bd89659a47ba4747be19f8404cf8c2f0bd50b50bccb90b053ebd4202c4a22deebdb1a223a958493bbedd1d0413935f583e0f608d1699fd33bef366bad3c95a47be0f608d1699fd33be08b5e7dd9f5cf0bd423a1845d983083e9ec4e00668b3e7bd0f608d1699fd33bed3b939300576543e
de42b188bced4487ade0e500e73bc0e3e31a93f91c883507969a5acca79c9acd	0	\\x956479e17ffdb53de4f7f9528150633dc19d0c7371afa13d7cc6d43e2f59a33df5beca060143af3d38b730388992b03d0345d759c3ffb13dbdb4ef0c5ea3b23d0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
e67c962bfa25b8c382f882fa9dc3754e01679f510d9527d8e6cdd71f680dee99	0	\\x956479e17ffdb53d9cb3bea3b5356f3d0ada1466844c703dd5f06ae6555b763d2d14fe6a275b7a3d11fc656d36787b3d7baa15843105903d000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
eca03e1468e2f0c750f3c85809dbfb13434dfb268f19ddf06ea4199934e335a1	0	\\x39916eae9ce142402cb9b478370c19c0ee4927b1d90919c0754bd940be4019c006c465b1333719c0b265e605511219c06e117351916c19c02cb9b478370c19c0cc430f789aa64640a70681ba869417c0ce100418c86321c072accbcd96cd23c0cc42c619ab3921c07e5e188e01be17c0ee4927b1d90919c0a70681ba869417c01e6a898d3ba7464066dd6268289f17c0eeea7c16ba5121c01242f78aafb923c07ce4ab2ac07221c0754bd940be4019c0ce100418c86321c066dd6268289f17c030aefeab1dbc4640aa464417cfbc17c057214478495a21c0de4e723f0ae423c006c465b1333719c072accbcd96cd23c0eeea7c16ba5121c0aa464417cfbc17c0b0d3b0b135be46407ea541a448b817c048df042c608321c0b265e605511219c0cc42c619ab3921c01242f78aafb923c057214478495a21c07ea541a448b817c0d210b2ba2ba54640f22e65f17bc317c06e117351916c19c07e5e188e01be17c07ce4ab2ac07221c0de4e723f0ae423c048df042c608321c0f22e65f17bc317c083d8a67f4cd44640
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
25f6bed5a170d881c224546ffe01e1f48f1e9d395577e8aed22016e2ec0f46b4	|u1	[17321]	17321
3643d71cb5a8adc733139cefe80d3ae3091882c886d05bd7f64968450b4ecafe	<f8	[80,3]	1920
399fe6efc3e9228053c782bc487cfb8786784579dd32e75ddb13bf5be750e24c	<f8	[7]	56
3a104d6d088bfa63c019881ef2a0b58041561f8125c802ab6a8d5cb6e14f2212	<f8	[7,3]	168
3c767e6062930333113ba0d2d4eb4b99f316f2e897107e207f6d32b0c728f02b	<f8	[3,3]	72
3d637c5bc87492729179fa9baa2a7fab3864543697764ee9d515935e88770ca3	<f8	[10,10]	800
446308bdbbc0a4b4bd66ffe604d1095de4f1b85d6f9d5adee5a7e67397639432	<f8	[7,3]	168
45200025f1eb7cf7914ea9565b0fedd0235a7ba75c1f773c7feebd26a35eff18	<f8	[10,3]	240
46bb0cac8ab7801ded4692e6f461bcdb613c6eb40e43866542d0c4484ff7552d	<f8	[7,3]	168
4739b8c4d7f670c618e3ecefcd10d53d38dd1e79bdc1a59f6aaffc9cc08ea3f1	<f8	[7]	56
531556e322a0d61d649b5c83c358eee526cc9345c4f42c738725a7d8480ef88f	|u1	[15041]	15041
54714779cadebf8ee5373a02fb1973dc60cbfdecf6dd4d69f3e5a51fdf9a7cda	<f8	[13]	104
5abae24fce7f46f7cefae4d4e5abe2fb39db6fa7b281f8118a0e8554c8c62912	|u1	[11429]	11429
5d481bb8e02b18c318945e82abda619a97676c7e81f80dd7cd126ccd20068e0d	<f8	[1,1]	8
613984088ea99f1c7417bca8f755c7df0eefb8b356b438720fe1f1f4ed0e48db	<i2	[32,32]	2048
618a875bea001d775a2ebe64dabdb64b95f26eec2bd90b059e28afe98b9f5747	<f8	[7,2]	112
63b2dddc8b9403e80a764732c424fde6d3faf1d8ba8d1ae68b46b43e038c43a1	<f8	[3,3]	72
65168e3aa5b51aa9dbd426adbaf930a6ca36675e796bf43bc6a0e0c77c32c689	<f8	[7,7]	392
6c3ca3b9eb545f5f1a312687401fc61062a4790be00917d04bd8b59364db4882	<f8	[1]	8
74994f0b75dadf94d26128172f910aef2abd3227e62cb66fa2883faec0b28777	<f8	[15]	120
7724e4c0e94a0d5ddb7adee42e42fd9a91db21ac034ee2df72390d477ebcf9ed	<f8	[80,3]	1920
796dac08da302d746ee2df24e886941b2287cb86ac98b5bca41987651cc7c4a7	<f8	[7,7]	392
7b66cc700acb26356b64adf5c8478fba913af305c51e5b94fad3d965a11985a1	<f8	[17]	136
849b127166e0a6f4e573347aed14904273879296bd1a6a1b2f3d192b7dc0b5b2	<f8	[15]	120
89d6dda0c93ef2a7cfaf8390085777f732ae1d057876558059b12ef3fd4cfe46	|u1	[14399]	14399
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
bd6b8406db46692cbbe5a58ea88b2601cceacf0ccf453a1d6984a457d1bd381f	<f8	[10]	80
c2f116d87daecc46a002273a6f4d4618a821871c6df0184991995d4dff5505b9	<f8	[7,7]	392
c9e07c2f699a6d5b1ca46fcf7db74361e4fe49663fa29e08d140493f28cf348c	<f8	[15]	120
ca53fefc2dbeb303e5999f6c71bf353e99b987ab9566a010489408fbf8e5ec60	<f8	[7,3]	168
cdcf2cdc19f3dbdbcb589132e89794bb1f91ee4e413d738da0825dc860eaa32a	<f8	[7,3]	168
d25cf1304a2e2ab96a0f8ffdeaa6859b46372b4f29aaef12246f06f6f6ac6459	<f8	[80,3]	1920
d537c20f379d2c7a092b46efab7110b2ccc616236eea687a97f1a4b2e65366a2	<f8	[15]	120
dcf3246304273de131392437340def9b17f1ae931e9184fe43e6f2edf085cace	<f8	[7,7]	392
de42b188bced4487ade0e500e73bc0e3e31a93f91c883507969a5acca79c9acd	<f8	[15]	120
e67c962bfa25b8c382f882fa9dc3754e01679f510d9527d8e6cdd71f680dee99	<f8	[13]	104
eca03e1468e2f0c750f3c85809dbfb13434dfb268f19ddf06ea4199934e335a1	<f8	[7,7]	392
ed745aadef04883bd811c69e78492e22d7982c6c0dd6ab346a9fff54e9a2ccca	<f8	[7,7]	392
f45240e96a553fb5d1562cb6b94e56b72f9be1fdfdea3000c732bc3bc4e59614	<f8	[3,3]	72
fc53a835d5f8ed704dcfd391e8a67a8c8ce92f3226e488c26a00450c2335cc34	<f8	[15]	120
\.


--
-- Data for Name: budget_identity; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.budget_identity (id, created) FROM stdin;
d4a3d23d-c1e0-4426-88eb-16b24148363a	2026-12-25 01:31:19.316643
\.


--
-- Data for Name: entries; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.entries (id, kind, name, ref, "time", author, message, summary) FROM stdin;
1	design	small	small@1	2026-12-25 01:31:19.375893	fixture	Seven segments	7 segments, 6 m, 32 px, lyot, 4 to 10 λ/D at 500 nm
2	matrix	piston	piston@1	2026-12-25 01:31:19.423947	fixture		7 rows (piston), floor 6.59e-05, diagonal 1.94e-08 to 7.42e-08 per nm²
3	matrix	pairs	pairs@1	2026-12-25 01:31:19.44495	fixture		14 rows (piston, tip), floor 6.59e-05, diagonal 1.87e-08 to 1.03e-07 per nm²
4	matrix	given	given@1	2026-12-25 01:31:19.462014	fixture		3 rows (piston), floor 4e-11, diagonal 0 to 4e-08 per nm²
5	covariance	noise	noise@1	2026-12-25 01:31:19.479788	fixture		7 rows, σ 11.7 to 25.31 pm, mean -1.575 to 14.22 pm
6	covariance	thermal	thermal@1	2026-12-25 01:31:19.496878	fixture		7 rows, σ 50 pm
7	covariance	both	both@1	2026-12-25 01:31:19.508494	fixture		7 rows, σ 75.91 to 79.15 pm, mean -1.575 to 14.22 pm
8	run	\N	run@1	2026-12-25 01:31:19.593609	fixture		evaluation on piston@1: mean 6.59e-05
9	run	\N	run@2	2026-12-25 01:31:19.608844	fixture		evaluation on given@1: mean 4.037e-11
10	run	\N	run@3	2026-12-25 01:31:19.639288	fixture		allocation of 1e-10 on given@1: 12.76 to 25.52 pm
11	covariance	allocated	allocated@1	2026-12-25 01:31:19.642167	fixture		3 rows, σ 0 to 25.52 pm
12	run	\N	run@4	2026-12-25 01:31:19.688204	fixture		validation of run@3: agrees
13	budget	stability	stability@1	2026-12-25 01:31:19.74596	fixture		4 terms, target 0.01 on piston@1
14	run	\N	run@5	2026-12-25 01:31:19.751218	fixture		budget stability@1: mean 6.59e-05
15	tag	\N	stability@1	2026-12-25 01:31:19.766904	fixture		tag PDR
16	budget	stability	stability@2	2026-12-25 01:31:19.807963	fixture		4 terms, target 0.01 on piston@1
17	run	\N	run@6	2026-12-25 01:31:19.81491	fixture		budget stability@2: mean 6.59e-05
18	tag	\N	stability@2	2026-12-25 01:31:19.826248	fixture	Moved	tag PDR, moved from stability@1
19	design	outer/small/dark_hole.outer=8	outer/small/dark_hole.outer=8@1	2026-12-25 01:31:19.881479	fixture		7 segments, 6 m, 32 px, lyot, 4 to 8 λ/D at 500 nm
20	matrix	outer/small/dark_hole.outer=8/matrix	outer/small/dark_hole.outer=8/matrix@1	2026-12-25 01:31:19.883769	fixture		7 rows (piston), floor 5.027e-05, diagonal 2.78e-08 to 1.08e-07 per nm²
21	run	\N	run@7	2026-12-25 01:31:19.886537	fixture		allocation of 0.01 on outer/small/dark_hole.outer=8/matrix@1: 1.15e+05 to 2.261e+05 pm
22	run	\N	run@8	2026-12-25 01:31:19.919281	fixture		allocation of 0.01 on piston@1: 1.383e+05 to 2.704e+05 pm
23	trade	outer	outer@1	2026-12-25 01:31:19.925907	fixture		4 points, 2 infeasible
24	design	dug	dug@1	2026-12-25 01:31:19.947117	fixture		7 segments, 6 m, 32 px, lyot, 4 to 10 λ/D at 500 nm, assumed floor 2e-11
25	matrix	assumed	assumed@1	2026-12-25 01:31:19.960717	fixture		7 rows (piston), assumed floor 2e-11, diagonal 1.91e-08 to 7.29e-08 per nm²
26	run	\N	run@9	2026-12-25 01:31:19.99004	fixture		allocation of 1e-10 on assumed@1: 12.52 to 24.49 pm, with an assumed floor
27	matrix	pointing	pointing@1	2026-12-25 01:31:20.007298	fixture		10 rows (piston, global:tip, global:tilt, global:defocus), floor 6.59e-05, diagonal 8.47e-09 to 7.42e-08 per nm²
28	covariance	jitter	jitter@1	2026-12-25 01:31:20.018419	fixture		1 rows, σ 0.01 mas
29	run	\N	run@10	2026-12-25 01:31:20.07291	fixture		evaluation on pointing@1, in 2 zone(s): stability 8.738e-08
30	budget	steady	steady@1	2026-12-25 01:31:20.147194	fixture		2 terms, stability target 1e-06, 5e-07 in 2 zone(s) on piston@1
31	run	\N	run@11	2026-12-25 01:31:20.153128	fixture		budget steady@1, in 2 zone(s): stability 1.958e-07
32	run	\N	run@12	2026-12-25 01:31:20.369096	fixture		validation of run@11: agrees
33	export	\N	run@11	2026-12-25 01:31:20.5859	fixture		zones.xlsx
34	loop	zwfs	zwfs@1	2026-12-25 01:31:20.600018	fixture		zernike sensor, V = 5, batch, best exposure
35	covariance	walk	walk@1	2026-12-25 01:31:20.622018	fixture		7 rows, σ 2 pm/sqrt(s), a random walk
36	covariance	left	left@1	2026-12-25 01:31:20.655982	fixture		7 rows, σ 6.145 to 6.757 pm
37	run	\N	run@13	2026-12-25 01:31:20.688331	fixture		allocation of 1e-10 on assumed@1: drift under zwfs@1, at 0.56 s, with an assumed floor
38	run	\N	run@14	2026-12-25 01:31:20.752727	fixture		validation of run@13: agrees, with an assumed floor
39	budget	observed	observed@1	2026-12-25 01:31:22.362868	fixture		3 terms, stability target 1e-10 on assumed@1
40	run	\N	run@15	2026-12-25 01:31:22.368436	fixture		budget observed@1: stability 1.139e-12, with an assumed floor
41	budget	wavefront	wavefront@1	2026-12-25 01:31:22.387671	fixture		4 terms, target 122 nm, 1 more case(s)
42	run	\N	run@16	2026-12-25 01:31:22.388711	fixture		budget wavefront@1: total 51.66 nm
43	run	\N	run@17	2026-12-25 01:31:22.390262	fixture		budget wavefront@1, case miri: total 55.93 nm
44	budget	wavefront	wavefront@2	2026-12-25 01:31:22.406501	fixture		4 terms, target 122 nm, 1 more case(s)
45	run	\N	run@18	2026-12-25 01:31:22.408153	fixture		budget wavefront@2: total 51.66 nm
46	run	\N	run@19	2026-12-25 01:31:22.409972	fixture		budget wavefront@2, case miri: total 55.93 nm
47	export	\N	run@18	2026-12-25 01:31:22.4882	fixture		cases.xlsx
48	export	\N	run@6	2026-12-25 01:31:22.569139	fixture		book.xlsx
49	export	\N	run@6	2026-12-25 01:31:22.755233	fixture		review.xlsx
50	export	\N	run@6	2026-12-25 01:31:22.929297	fixture		page.html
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
33	snapshot	531556e322a0d61d649b5c83c358eee526cc9345c4f42c738725a7d8480ef88f
35	covariance	ed745aadef04883bd811c69e78492e22d7982c6c0dd6ab346a9fff54e9a2ccca
36	covariance	eca03e1468e2f0c750f3c85809dbfb13434dfb268f19ddf06ea4199934e335a1
37	distribution	54714779cadebf8ee5373a02fb1973dc60cbfdecf6dd4d69f3e5a51fdf9a7cda
37	rows	cdcf2cdc19f3dbdbcb589132e89794bb1f91ee4e413d738da0825dc860eaa32a
38	distribution	54714779cadebf8ee5373a02fb1973dc60cbfdecf6dd4d69f3e5a51fdf9a7cda
38	histogram	7724e4c0e94a0d5ddb7adee42e42fd9a91db21ac034ee2df72390d477ebcf9ed
40	distribution	e67c962bfa25b8c382f882fa9dc3754e01679f510d9527d8e6cdd71f680dee99
40	rows	ca53fefc2dbeb303e5999f6c71bf353e99b987ab9566a010489408fbf8e5ec60
47	snapshot	5abae24fce7f46f7cefae4d4e5abe2fb39db6fa7b281f8118a0e8554c8c62912
48	snapshot	89d6dda0c93ef2a7cfaf8390085777f732ae1d057876558059b12ef3fd4cfe46
49	snapshot	25f6bed5a170d881c224546ffe01e1f48f1e9d395577e8aed22016e2ec0f46b4
\.


--
-- Data for Name: exports; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.exports (id, token, path, sha256, run_id, version_id) FROM stdin;
33	d6dd3efb-db87-4935-886d-bd26317c57c8	zones.xlsx	a5fde011275f1aa5de5eac41b7c914480d63f117c369187c8f7e69d1feb92d5e	11	\N
47	24a837c4-eee8-4ce2-a66e-ed335be23a40	cases.xlsx	7fe16b0061c0d7e860eae84bf06a980d599423e9ece87aded96e17ce63d5ff4b	18	\N
48	feb6e4c4-6ded-4421-a71e-b2f62f07ece9	book.xlsx	5afeabcebc4ae2354a3a7a49cc6e2a57973e64aea8a4cca34867a68c68ccbc3f	6	\N
49	5b2abf08-bdcb-4565-992d-39d08403415f	review.xlsx	85c73d5360e90724057e1253d9fde272d3760f831b34e7bc1475a3527702c1f2	6	\N
50	41d4a0a5-a941-489f-addf-ed465315b7c4	page.html	a12eb4c879df77c70927be8b7351083d255118319264a44a36d6710c5e4f8e78	6	\N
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
observed	budget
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
15	estimate:wander	35
15	loop:creep	34
15	loop:wander	34
15	matrix	25
16	budget	41
17	budget	41
18	budget	44
19	budget	44
\.


--
-- Data for Name: runs; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.runs (id, entry_id, kind, matrix_id, parent_run_id, seed, basis, confidence, target, floor, mean, variance, std, p50, p90, p99, probability, margin, tightest_pm, median_pm, loosest_pm, parameters, details, software, recipe, sha256, rules, tightest_pupil_rms_pm, model_holds, unit, case_name, floor_assumed, metric, stability, approximate, zone_count, binding_zone, exposure_s, drift, tightest_rate) FROM stdin;
1	8	evaluation	2	\N	\N	\N	\N	0.01	6.590254498764523e-05	6.590369105354232e-05	2.9106560690672524e-16	1.7060644973350956e-08	6.590360450654088e-05	6.592561016627222e-05	6.594376091734949e-05	1	0.9999998846331132	\N	\N	\N	{"target":0.01}	{"details":{"contributions":{"modes":[{"contrast":1.1460658970941787e-09,"mode":"piston"}],"segments":[{"contrast":2.528498062906669e-10,"segment":1},{"contrast":-5.57563752182512e-10,"segment":2},{"contrast":-2.490831886419305e-10,"segment":3},{"contrast":7.892662656744507e-11,"segment":4},{"contrast":1.6627913535170163e-09,"segment":5},{"contrast":-1.0319096640109473e-10,"segment":6},{"contrast":6.133601794458775e-11,"segment":7}]},"eigenmodes":[{"contrast":2.215126100097812e-10,"cumulative":6.590276650025524e-05,"eigenvalue":8.421118713736812e-14,"mode":1,"pupil_rms_pm":18.873256782006344,"sigma_pm":50.937688519414515},{"contrast":5.343753396048684e-11,"cumulative":6.59028199377892e-05,"eigenvalue":3.174073738819808e-14,"mode":2,"pupil_rms_pm":18.113335927110064,"sigma_pm":47.81619801831898},{"contrast":7.023318075477956e-11,"cumulative":6.590289017096996e-05,"eigenvalue":2.929670539939198e-14,"mode":3,"pupil_rms_pm":19.95359491950371,"sigma_pm":52.743607646915535},{"contrast":7.723131958364374e-11,"cumulative":6.590296740228954e-05,"eigenvalue":2.5226178738033635e-14,"mode":4,"pupil_rms_pm":19.989902850176914,"sigma_pm":52.54909934546676},{"contrast":8.321449195601901e-11,"cumulative":6.59030506167815e-05,"eigenvalue":1.6205518161873965e-14,"mode":5,"pupil_rms_pm":28.82752510922511,"sigma_pm":75.65364612184179},{"contrast":6.139178158049781e-10,"cumulative":6.59036645345973e-05,"eigenvalue":1.5632741612703937e-14,"mode":6,"pupil_rms_pm":28.07229011022622,"sigma_pm":74.20833579872179},{"contrast":2.6518945024489743e-11,"cumulative":6.590369105354232e-05,"eigenvalue":1.377347700907496e-15,"mode":7,"pupil_rms_pm":53.902623451226304,"sigma_pm":142.4961744537267}],"estimate":1.1460658970941787e-09,"model_check":{"agrees":true,"doubted":[],"estimates":{"agrees":true,"difference":-6.307867290742655e-11,"exact_excess":1.0829872241867522e-09,"model_excess":1.1460658970941787e-09,"scatter":6.31814807993539e-11},"method":"the exact form for pistons","skipped":null,"tail":1.0,"warnings":[]}},"quantiles":{"0.999":6.59571511860848e-05,"0.9999":6.596824912703548e-05},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	3496df1dcce907a40950cbea575d41c1bfdad8ce8c212397054917c8e6d9eb98	92485c81c5b5eddb213c89e0a99884a908ad647aaa7bb768fa49f3b07cb52c0a	3	\N	1	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
2	9	evaluation	4	\N	\N	\N	\N	\N	4e-11	4.037e-11	0	0	4.037e-11	4.037e-11	4.037e-11	\N	\N	\N	\N	\N	{"aberration":{"file":"a.npy","sha256":"fb4c2491227ec690639b93fe3f45b1a1d70c0931cb555b6d518cf5c8f4c10bf0"}}	{"details":{"contributions":{"modes":[{"contrast":3.7e-13,"mode":"piston"}],"segments":[{"contrast":1e-14,"segment":1},{"contrast":0.0,"segment":2},{"contrast":3.6e-13,"segment":3}]},"eigenmodes":[{"contrast":3.6e-13,"cumulative":4.036e-11,"eigenvalue":4e-14,"mode":1,"pupil_rms_pm":0.0,"sigma_pm":0.0},{"contrast":1e-14,"cumulative":4.037e-11,"eigenvalue":1e-14,"mode":2,"pupil_rms_pm":0.0,"sigma_pm":0.0},{"contrast":0.0,"cumulative":4.037e-11,"eigenvalue":0.0,"mode":3,"pupil_rms_pm":0.0,"sigma_pm":0.0}],"estimate":3.7e-13,"model_check":{"agrees":null,"doubted":[],"method":null,"skipped":"the matrix was not built here","tail":1.0,"warnings":[]}},"quantiles":{"0.999":4.037e-11,"0.9999":4.037e-11},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	661e2039c0e1d2b26c1f7bb178fe5eea8c4792d72830500719e3e9b98554dfed	1ddb417a1f9b99e73ab64d17d91dc4fc89d15c4b64915711be9f327474d12e64	3	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
3	10	allocation	4	\N	\N	segment	0.99	1e-10	4e-11	5.302883445709755e-11	1.6975052731045255e-22	1.3028834457097555e-11	4.903089986991944e-11	7e-11	9.999999999999999e-11	0.99	\N	12.761678209143163	19.142517313714745	25.523356418286326	{"basis":"segment","confidence":0.99,"min":{"all":"1.0 pm"},"target":1e-10}	{"details":{"basis":"segment","eigenmodes":[{"contrast":6.514417228548778e-12,"cumulative":4.6514417228548775e-11,"eigenvalue":4e-14,"mode":1,"pupil_rms_pm":7.367958349360186,"sigma_pm":12.761678209143163},{"contrast":6.514417228548778e-12,"cumulative":5.302883445709755e-11,"eigenvalue":1e-14,"mode":2,"pupil_rms_pm":14.735916698720372,"sigma_pm":25.523356418286326},{"contrast":0.0,"cumulative":5.302883445709755e-11,"eigenvalue":0.0,"mode":3,"pupil_rms_pm":0.0,"sigma_pm":0.0}],"estimate":null,"estimate_quantile":null,"model_check":{"agrees":null,"doubted":[],"method":null,"skipped":"the matrix was not built here","tail":1.0,"warnings":[]},"notes":[],"scale":0.4659906017846561},"quantiles":{"0.999":1.3e-10,"0.9999":1.6000000000000144e-10},"warnings":["The coronagraph cannot see 2:piston: unconstrained, and the rest share the part."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	9fb900ac9b6346856244f8766b8c5ea11831e8ecbdb0f17b447ef2b3cd8b44e8	f153f60a83d7ef79fc73e7b2bfa7b8990d32fb089f1a6ee9eb1b127e831e7d3c	3	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
4	12	validation	4	3	3	\N	\N	1e-10	4e-11	5.302883445709755e-11	1.6975052731045255e-22	1.3028834457097555e-11	4.903089986991944e-11	7e-11	9.999999999999999e-11	0.99	\N	\N	\N	\N	{"draws":1000,"e2e":0,"quadratic":false}	{"details":{"agrees":true,"checks":[{"agrees":true,"at":"tolerances","e2e":null,"empirical":{"agrees":true,"draws":1000,"mean":5.326324510771732e-11,"mean_score":0.5689469508583757,"model":"quadratic","probability":0.991,"std":1.2601695801005034e-11,"std_score":-0.732983129088629},"mean":5.302883445709755e-11,"optics":null,"statistics":{"agrees":true,"draws":1000,"mean":5.326324510771732e-11,"mean_score":0.5689469508583757,"std":1.2601695801005034e-11,"std_score":-0.732983129088629},"std":1.3028834457097555e-11}],"departure_pm":null,"e2e":null,"empirical":{"agrees":true,"draws":1000,"mean":5.326324510771732e-11,"mean_score":0.5689469508583757,"model":"quadratic","probability":0.991,"std":1.2601695801005034e-11,"std_score":-0.732983129088629},"hockey_stick":[{"quadratic":4.0001453337456786e-11,"wavefront_pm":0.15811388300841897},{"quadratic":4.000459585657229e-11,"wavefront_pm":0.28117066259517454},{"quadratic":4.0014533374567905e-11,"wavefront_pm":0.5},{"quadratic":4.004595856572295e-11,"wavefront_pm":0.8891397050194614},{"quadratic":4.014533374567906e-11,"wavefront_pm":1.5811388300841895},{"quadratic":4.045958565722951e-11,"wavefront_pm":2.8117066259517456},{"quadratic":4.1453337456790677e-11,"wavefront_pm":5.0},{"quadratic":4.459585657229508e-11,"wavefront_pm":8.891397050194614},{"quadratic":5.4533374567906744e-11,"wavefront_pm":15.811388300841898},{"quadratic":8.595856572295079e-11,"wavefront_pm":28.117066259517454},{"quadratic":1.8533374567906747e-10,"wavefront_pm":50.0},{"quadratic":4.995856572295078e-10,"wavefront_pm":88.91397050194614},{"quadratic":1.4933374567906749e-09,"wavefront_pm":158.11388300841898},{"quadratic":4.635856572295079e-09,"wavefront_pm":281.1706625951746},{"quadratic":1.4573374567906747e-08,"wavefront_pm":500.0},{"quadratic":4.5998565722950784e-08,"wavefront_pm":889.1397050194614},{"quadratic":1.4537374567906747e-07,"wavefront_pm":1581.1388300841897},{"quadratic":4.5962565722950783e-07,"wavefront_pm":2811.7066259517455},{"quadratic":1.4533774567906746e-06,"wavefront_pm":5000.0},{"quadratic":4.5958965722950785e-06,"wavefront_pm":8891.397050194615},{"quadratic":1.4533414567906745e-05,"wavefront_pm":15811.388300841896},{"quadratic":4.595860572295077e-05,"wavefront_pm":28117.06625951745},{"quadratic":0.00014533378567906747,"wavefront_pm":50000.0},{"quadratic":0.0004595856972295078,"wavefront_pm":88913.97050194614},{"quadratic":0.0014533374967906749,"wavefront_pm":158113.88300841898}],"model":"quadratic","optics":null},"quantiles":{"0.999":1.3e-10,"0.9999":1.6000000000000144e-10},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	442a0b51a0dff0510657f4cf51a07e05ac8a5f95af95b6c5a632b3c561ef8d8f	2f23ddc74a10c9a8b38a15e86b43dab0264fda51a46e872746c0ddf39494a4e4	3	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
5	14	budget	2	\N	\N	\N	\N	0.01	6.590254498764523e-05	6.590369405354232e-05	2.9106560690672524e-16	1.7060644973350956e-08	6.590360750654088e-05	6.592561316627222e-05	6.594376391734949e-05	1	0.9999998714790255	64333.84907852049	166097.82253212426	388547.7246477664	{}	{"details":{"confidence":null,"confidence_factor":1.0,"cross_term":0.0,"eigenmodes":[{"contrast":2.215126100097812e-10,"cumulative":6.590276950025524e-05,"eigenvalue":8.421118713736812e-14,"mode":1,"pupil_rms_pm":18.873256782006344,"sigma_pm":50.937688519414515},{"contrast":5.343753396048684e-11,"cumulative":6.59028229377892e-05,"eigenvalue":3.174073738819808e-14,"mode":2,"pupil_rms_pm":18.113335927110064,"sigma_pm":47.81619801831898},{"contrast":7.023318075477956e-11,"cumulative":6.590289317096996e-05,"eigenvalue":2.929670539939198e-14,"mode":3,"pupil_rms_pm":19.95359491950371,"sigma_pm":52.743607646915535},{"contrast":7.723131958364374e-11,"cumulative":6.590297040228954e-05,"eigenvalue":2.5226178738033635e-14,"mode":4,"pupil_rms_pm":19.989902850176914,"sigma_pm":52.54909934546676},{"contrast":8.321449195601901e-11,"cumulative":6.59030536167815e-05,"eigenvalue":1.6205518161873965e-14,"mode":5,"pupil_rms_pm":28.82752510922511,"sigma_pm":75.65364612184179},{"contrast":6.139178158049781e-10,"cumulative":6.59036675345973e-05,"eigenvalue":1.5632741612703937e-14,"mode":6,"pupil_rms_pm":28.07229011022622,"sigma_pm":74.20833579872179},{"contrast":2.6518945024489743e-11,"cumulative":6.590369405354232e-05,"eigenvalue":1.377347700907496e-15,"mode":7,"pupil_rms_pm":53.902623451226304,"sigma_pm":142.4961744537267}],"model_check":{"agrees":false,"doubted":[],"estimates":{"agrees":true,"difference":-6.307867290742655e-11,"exact_excess":1.0829872241867522e-09,"model_excess":1.1460658970941787e-09,"scatter":6.31814807993539e-11},"method":"the exact form for pistons","skipped":null,"tail":1.0,"tolerances":{"agrees":false,"difference":-0.006559661373395251,"exact_excess":0.0012187369338794234,"model_excess":0.007778398307274674,"scatter":0.006468714133137512},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00778 above the floor, but exact propagation gives 0.00122, for a mean contrast of 0.00218. Do not rely on these figures; `budget validate` measures it further."]},"notes":[],"raw_estimates":{"cophasing":[4.884384411632122e-10,7.655471912067107e-11],"jitter":[0.0,3e-12],"structure/thermal":[0.0,2.5825454969346477e-10]},"reserve":0.1},"quantiles":{"0.999":6.59571541860848e-05,"0.9999":6.596825212703548e-05},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00778 above the floor, but exact propagation gives 0.00122, for a mean contrast of 0.00218. Do not rely on these figures; `budget validate` measures it further."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	13aa093b348e47ad29fbf8744fe73bb0639f373a5b912eea6be00f2c9efddadc	fb87507875c2d4747c26dc2a36e9480a9f85596d944ba394a752767b4e8ac868	3	23885.737612699464	0	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
6	17	budget	2	\N	\N	\N	\N	0.01	6.590254498764523e-05	6.590369405354232e-05	2.9106560690672524e-16	1.7060644973350956e-08	6.590360750654088e-05	6.592561316627222e-05	6.594376391734949e-05	1	0.9999998714790255	1000	164812.5846304258	388547.7246477664	{}	{"details":{"confidence":null,"confidence_factor":1.0,"cross_term":0.0,"eigenmodes":[{"contrast":2.215126100097812e-10,"cumulative":6.590276950025524e-05,"eigenvalue":8.421118713736812e-14,"mode":1,"pupil_rms_pm":18.873256782006344,"sigma_pm":50.937688519414515},{"contrast":5.343753396048684e-11,"cumulative":6.59028229377892e-05,"eigenvalue":3.174073738819808e-14,"mode":2,"pupil_rms_pm":18.113335927110064,"sigma_pm":47.81619801831898},{"contrast":7.023318075477956e-11,"cumulative":6.590289317096996e-05,"eigenvalue":2.929670539939198e-14,"mode":3,"pupil_rms_pm":19.95359491950371,"sigma_pm":52.743607646915535},{"contrast":7.723131958364374e-11,"cumulative":6.590297040228954e-05,"eigenvalue":2.5226178738033635e-14,"mode":4,"pupil_rms_pm":19.989902850176914,"sigma_pm":52.54909934546676},{"contrast":8.321449195601901e-11,"cumulative":6.59030536167815e-05,"eigenvalue":1.6205518161873965e-14,"mode":5,"pupil_rms_pm":28.82752510922511,"sigma_pm":75.65364612184179},{"contrast":6.139178158049781e-10,"cumulative":6.59036675345973e-05,"eigenvalue":1.5632741612703937e-14,"mode":6,"pupil_rms_pm":28.07229011022622,"sigma_pm":74.20833579872179},{"contrast":2.6518945024489743e-11,"cumulative":6.590369405354232e-05,"eigenvalue":1.377347700907496e-15,"mode":7,"pupil_rms_pm":53.902623451226304,"sigma_pm":142.4961744537267}],"model_check":{"agrees":false,"doubted":[],"estimates":{"agrees":true,"difference":-6.307867290742655e-11,"exact_excess":1.0829872241867522e-09,"model_excess":1.1460658970941787e-09,"scatter":6.31814807993539e-11},"method":"the exact form for pistons","skipped":null,"tail":1.0,"tolerances":{"agrees":false,"difference":-0.005672925613116714,"exact_excess":0.0012114039232068476,"model_excess":0.006884329536323562,"scatter":0.00559911466029301},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00688 above the floor, but exact propagation gives 0.00121, for a mean contrast of 0.00217. Do not rely on these figures; `budget validate` measures it further."]},"notes":[],"raw_estimates":{"cophasing":[4.884384411632122e-10,7.655471912067107e-11],"jitter":[0.0,3e-12],"structure/thermal":[0.0,2.5825454969346477e-10]},"reserve":0.1},"quantiles":{"0.999":6.59571541860848e-05,"0.9999":6.596825212703548e-05},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00688 above the floor, but exact propagation gives 0.00121, for a mean contrast of 0.00217. Do not rely on these figures; `budget validate` measures it further."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	771c2b21765ad828641d29269cb88a03c11635a5104699b87a833d80e8911d28	cf778c354480382eac138a55bb391077c8ac38776b6650a1909ba601b5f1e278	3	23885.737612699464	0	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
7	21	allocation	20	\N	\N	segment	\N	0.01	5.0270100181804074e-05	0.010000000000000002	3.580480366487896e-05	0.005983711529216541	0.008790233129851622	0.01797256787440963	0.029153919332357572	0.583766935196933	\N	114957.9166893931	212713.8775866782	226099.15250968235	{"basis":"segment","target":0.01}	{"details":{"basis":"segment","eigenmodes":[{"contrast":0.0022044203952645094,"cumulative":0.0022546904954463135,"eigenvalue":1.2385441567818088e-13,"mode":1,"pupil_rms_pm":49452.37627729605,"sigma_pm":133410.94574022203},{"contrast":0.00206245331760683,"cumulative":0.004317143813053143,"eigenvalue":4.463291514226098e-14,"mode":2,"pupil_rms_pm":81437.16311717086,"sigma_pm":214963.35769352078},{"contrast":0.001897313507084095,"cumulative":0.0062144573201372375,"eigenvalue":4.19827292253234e-14,"mode":3,"pupil_rms_pm":80426.2469409468,"sigma_pm":212585.78214104794},{"contrast":0.0017826452391298763,"cumulative":0.007997102559267114,"eigenvalue":3.653523808179866e-14,"mode":4,"pupil_rms_pm":84012.19583902133,"sigma_pm":220890.2216267032},{"contrast":0.001081137164180259,"cumulative":0.009078239723447373,"eigenvalue":2.1617574482455454e-14,"mode":5,"pupil_rms_pm":85204.14283666032,"sigma_pm":223633.52854707363},{"contrast":0.000876863477691815,"cumulative":0.009955103201139189,"eigenvalue":1.9404720239928668e-14,"mode":6,"pupil_rms_pm":80416.38951416132,"sigma_pm":212575.0539094261},{"contrast":4.489679886080757e-05,"cumulative":0.009999999999999997,"eigenvalue":1.0477111766129364e-15,"mode":7,"pupil_rms_pm":78287.72612422574,"sigma_pm":207007.89065068666}],"estimate":null,"estimate_quantile":null,"model_check":{"agrees":false,"doubted":[],"method":"the exact form for pistons","skipped":null,"tail":1.0,"tolerances":{"agrees":false,"difference":-0.008180745892808884,"exact_excess":0.0017689840070093143,"model_excess":0.009949729899818198,"scatter":0.008227073501723492},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00995 above the floor, but exact propagation gives 0.00177, for a mean contrast of 0.00182. Do not rely on these figures; `budget validate` measures it further."]},"notes":[],"scale":1.0},"quantiles":{"0.999":0.03971298425018232,"0.9999":0.0500243694043585},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00995 above the floor, but exact propagation gives 0.00177, for a mean contrast of 0.00182. Do not rely on these figures; `budget validate` measures it further."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	071621039cc575a2ac35b4fc8f9fea648bf0ad568a4be0fcb7fbe8f4b332adc7	76bf8c1af020848694ff8af076fcc9134fb587b8a00210d7f9e43d3bf212f955	3	\N	0	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
8	22	allocation	2	\N	\N	segment	\N	0.01	6.590254498764523e-05	0.01	3.4692530679511686e-05	0.005890036560116727	0.008829404418785651	0.01785556983569813	0.02875320837561599	0.5821136714582463	\N	138282.04357801293	250374.2961296949	270351.6143374157	{"basis":"segment","target":0.01}	{"details":{"basis":"segment","eigenmodes":[{"contrast":0.0020897146607743015,"cumulative":0.002155617205761947,"eigenvalue":8.421118713736812e-14,"mode":1,"pupil_rms_pm":58366.84459955356,"sigma_pm":157528.30496682695},{"contrast":0.0020416471746513925,"cumulative":0.004197264380413339,"eigenvalue":3.174073738819808e-14,"mode":2,"pupil_rms_pm":96073.86008716616,"sigma_pm":253619.03167911666},{"contrast":0.001835039633664064,"cumulative":0.006032304014077403,"eigenvalue":2.929670539939198e-14,"mode":3,"pupil_rms_pm":94681.39577756987,"sigma_pm":250272.6155612804},{"contrast":0.001748162387716344,"cumulative":0.007780466401793747,"eigenvalue":2.5226178738033635e-14,"mode":4,"pupil_rms_pm":100140.68510672606,"sigma_pm":263248.0432564923},{"contrast":0.0011566355962336768,"cumulative":0.008937101998027424,"eigenvalue":1.6205518161873965e-14,"mode":5,"pupil_rms_pm":101799.18742632502,"sigma_pm":267157.1587176481},{"contrast":0.0009792727076819003,"cumulative":0.009916374705709325,"eigenvalue":1.5632741612703937e-14,"mode":6,"pupil_rms_pm":94680.25127256669,"sigma_pm":250284.67048302977},{"contrast":8.36252942906786e-05,"cumulative":0.010000000000000004,"eigenvalue":1.377347700907496e-15,"mode":7,"pupil_rms_pm":93208.11672226123,"sigma_pm":246403.59245179727}],"estimate":null,"estimate_quantile":null,"model_check":{"agrees":false,"doubted":[],"method":"the exact form for pistons","skipped":null,"tail":1.0,"tolerances":{"agrees":false,"difference":-0.008711190272978042,"exact_excess":0.001222907182034314,"model_excess":0.009934097455012355,"scatter":0.008712693515989673},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00993 above the floor, but exact propagation gives 0.00122, for a mean contrast of 0.00129. Do not rely on these figures; `budget validate` measures it further."]},"notes":[],"scale":1.0},"quantiles":{"0.999":0.038997597170446825,"0.9999":0.04897398326108156},"warnings":["The quadratic model does not hold at the tolerances: it gives 0.00993 above the floor, but exact propagation gives 0.00122, for a mean contrast of 0.00129. Do not rely on these figures; `budget validate` measures it further."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	46edc3e4fb32f6f0495b2894716489bff2fc9ac6bc432d62f99b35f33b3347f0	7d4d6fdf4245d8c6a9fad68865d148a291a466fad56f8b0624381ca0f39dfece	3	\N	0	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
9	26	allocation	25	\N	\N	segment	\N	1e-10	2e-11	9.999999999999999e-11	2.25400601320247e-21	4.7476373210287135e-11	9.055077281373157e-11	1.6332442935695511e-10	2.5120416639245916e-10	0.5822387079353206	\N	12.52250512323458	22.438220087819193	24.48963452250801	{"basis":"segment","target":1e-10}	{"details":{"basis":"segment","eigenmodes":[{"contrast":1.6767124300437564e-11,"cumulative":3.676712430043756e-11,"eigenvalue":8.276252452904032e-14,"mode":1,"pupil_rms_pm":5.273683709220238,"sigma_pm":14.233523645270349},{"contrast":1.627799876703589e-11,"cumulative":5.3045123067473455e-11,"eigenvalue":3.121548280859411e-14,"mode":2,"pupil_rms_pm":8.652219650146094,"sigma_pm":22.835760387064216},{"contrast":1.507321356669564e-11,"cumulative":6.81183366341691e-11,"eigenvalue":2.995850894859504e-14,"mode":3,"pupil_rms_pm":8.486280876536611,"sigma_pm":22.430700108770875},{"contrast":1.429174766460588e-11,"cumulative":8.241008429877496e-11,"eigenvalue":2.5324407230365507e-14,"mode":4,"pupil_rms_pm":9.036775611733486,"sigma_pm":23.755984078867055},{"contrast":8.044966914219768e-12,"cumulative":9.045505121299473e-11,"eigenvalue":1.5988059310186222e-14,"mode":5,"pupil_rms_pm":8.486373559088678,"sigma_pm":22.431806800895497},{"contrast":8.88779429443762e-12,"cumulative":9.934284550743234e-11,"eigenvalue":1.530338371988048e-14,"mode":6,"pupil_rms_pm":9.179865379350781,"sigma_pm":24.099235364433206},{"contrast":6.571544925676673e-13,"cumulative":1e-10,"eigenvalue":1.3348953079022811e-15,"mode":7,"pupil_rms_pm":8.393230218087519,"sigma_pm":22.18759027163537}],"estimate":null,"estimate_quantile":null,"model_check":{"agrees":true,"doubted":[],"method":"the exact form for pistons","skipped":null,"tail":1.0,"tolerances":{"agrees":true,"difference":-2.634691937004318e-18,"exact_excess":7.999999736530806e-11,"model_excess":8e-11,"scatter":2.450361941884582e-18},"warnings":[]},"notes":[],"scale":1.0},"quantiles":{"0.999":3.3375825774880485e-10,"0.9999":4.140726591490866e-10},"warnings":["The floor of 2e-11 is assumed, not computed: wavefront control must reach it. Checks against exact optics cover only the light that the errors add."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	ef71b0b70e7d262f8f1f65693f49c98d269a9e8b220c5e9c98a80b0a6a5726bd	5e8ed323252ce2caa7dcfa4d54103119b7671508666c2601d8362e759a418433	3	\N	1	\N	\N	1	\N	\N	\N	\N	\N	\N	\N	\N
10	29	evaluation	27	\N	\N	\N	\N	\N	6.590254498764523e-05	6.590314968619085e-05	3.7049781434436316e-16	1.924831977977203e-08	6.59031142846519e-05	6.592784002750304e-05	6.594808410892973e-05	\N	\N	\N	\N	\N	{"metric":"stability","zones":[4.0,7.0,10.0]}	{"details":{"approximate":false,"binding_zone":null,"contributions":{"modes":[{"contrast":0.0,"mode":"piston"},{"contrast":3.9705385334866373e-11,"mode":"global:tip"},{"contrast":0.0,"mode":"global:tilt"},{"contrast":0.0,"mode":"global:defocus"}],"segments":[{"contrast":0.0,"segment":1},{"contrast":0.0,"segment":2},{"contrast":0.0,"segment":3},{"contrast":0.0,"segment":4},{"contrast":0.0,"segment":5},{"contrast":0.0,"segment":6},{"contrast":0.0,"segment":7}]},"eigenmodes":[{"contrast":2.8124383282987437e-11,"cumulative":6.590257311202852e-05,"eigenvalue":8.973152337133886e-14,"mode":1,"pupil_rms_pm":9.189540165377412,"sigma_pm":16.683166011801156},{"contrast":-8.378524395479103e-12,"cumulative":6.590256473350412e-05,"eigenvalue":3.200966137617491e-14,"mode":2,"pupil_rms_pm":6.727140257049609,"sigma_pm":16.15742415673056},{"contrast":-1.7973841702158258e-13,"cumulative":6.59025645537657e-05,"eigenvalue":2.9297292574730993e-14,"mode":3,"pupil_rms_pm":7.227692554182528,"sigma_pm":19.100475323451075},{"contrast":1.5071244040191165e-11,"cumulative":6.590257962500974e-05,"eigenvalue":2.5408250857483526e-14,"mode":4,"pupil_rms_pm":7.12161609838164,"sigma_pm":18.29365097661089},{"contrast":1.2781970932366899e-10,"cumulative":6.590270744471906e-05,"eigenvalue":1.9974594611238405e-14,"mode":5,"pupil_rms_pm":32.091623636687515,"sigma_pm":38.6098587531063},{"contrast":1.1256540966199596e-11,"cumulative":6.590271870126002e-05,"eigenvalue":1.9148839420266228e-14,"mode":6,"pupil_rms_pm":17.335668964923062,"sigma_pm":22.113119453919513},{"contrast":2.0383132040818623e-12,"cumulative":6.590272073957323e-05,"eigenvalue":1.023452195883764e-14,"mode":7,"pupil_rms_pm":6.925113737928351,"sigma_pm":8.016267740633571},{"contrast":2.0800004939101e-12,"cumulative":6.590272281957373e-05,"eigenvalue":6.1533639201275954e-15,"mode":8,"pupil_rms_pm":8.450399009608766,"sigma_pm":11.942374314560972},{"contrast":4.3778235719013827e-10,"cumulative":6.590316060193092e-05,"eigenvalue":4.124069730765062e-15,"mode":9,"pupil_rms_pm":39.68736019855092,"sigma_pm":59.02103382433464},{"contrast":-1.0915740069928397e-11,"cumulative":6.590314968619085e-05,"eigenvalue":2.8657855190027257e-16,"mode":10,"pupil_rms_pm":9.055816942148502,"sigma_pm":19.137437314341046}],"estimate":1.3046687869836594e-07,"flux_ratio_noise":null,"metric":"stability","model_check":{"agrees":true,"doubted":[],"estimates":{"agrees":true,"difference":-4.58772453317936e-12,"exact_excess":1.3046229097383276e-07,"is_rms":true,"model_excess":1.3046687869836594e-07,"scatter":1.0691774071322377e-10},"method":"exact propagation of seeded draws, pixel by pixel","skipped":null,"tail":1.0,"warnings":[]},"stability":8.737924753323742e-08,"zones":[{"binds":false,"estimate":1.3046687869836594e-07,"floor":5.611242925023793e-05,"inner":4.0,"margin":null,"mean":5.6111872736545635e-05,"name":"4-7","outer":7.0,"pixels":214,"probability":null,"quantiles":{"0.5":5.611178297173391e-05,"0.9":5.615604842505897e-05,"0.99":5.619235443331396e-05,"0.999":5.6219022979709374e-05,"0.9999":5.624105356773641e-05},"stability":1.3046687869836594e-07,"std":3.442571648197248e-08,"target":null,"terms":[]},{"binds":false,"estimate":3.887198556795211e-08,"floor":7.228999854802683e-05,"inner":7.0,"margin":null,"mean":7.229136086675207e-05,"name":"7-10","outer":10.0,"pixels":328,"probability":null,"quantiles":{"0.5":7.229135385298424e-05,"0.9":7.230868947335658e-05,"0.99":7.232283957820847e-05,"0.999":7.233319490975332e-05,"0.9999":7.234172497948006e-05},"stability":3.887198556795211e-08,"std":1.3518077592822794e-08,"target":null,"terms":[]}]},"quantiles":{"0.999":6.596293428621518e-05,"0.9999":6.597518920799833e-05},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	0a973e31573b191506fece5bab9863e690ecf244c1e741cfe89283be0c22488c	2e3e5228366512e8e9287b42a80f89bc04987475fddd74cee1dceb22a466542d	3	\N	1	\N	\N	\N	stability	8.737924753323742e-08	\N	2	\N	\N	\N	\N
11	31	budget	2	\N	\N	\N	\N	5e-07	6.590254498764523e-05	6.590336823535521e-05	1.3764062031304798e-16	1.1732033937602123e-08	6.590332661858966e-05	6.591842996004804e-05	6.593084437805862e-05	\N	0.6464038221468117	87.46634762989179	103.74720629136088	1301.2349777443078	{}	{"details":{"approximate":false,"binding_zone":"7-10","confidence":null,"confidence_factor":1.0,"cross_term":0.0,"eigenmodes":[{"contrast":1.1422995701271413e-10,"cumulative":6.590265921760224e-05,"eigenvalue":8.421118713736812e-14,"mode":1,"pupil_rms_pm":13.46498449404834,"sigma_pm":36.34111451980509},{"contrast":1.7813370935872683e-11,"cumulative":6.590267703097317e-05,"eigenvalue":3.174073738819808e-14,"mode":2,"pupil_rms_pm":12.924312252987637,"sigma_pm":34.11803747395315},{"contrast":3.087659427277281e-11,"cumulative":6.590270790756745e-05,"eigenvalue":2.929670539939198e-14,"mode":3,"pupil_rms_pm":14.34853606389172,"sigma_pm":37.927679674492744},{"contrast":4.314639137702137e-11,"cumulative":6.590275105395883e-05,"eigenvalue":2.5226178738033635e-14,"mode":4,"pupil_rms_pm":14.28535862279362,"sigma_pm":37.553095434286135},{"contrast":3.735791512532461e-11,"cumulative":6.590278841187395e-05,"eigenvalue":1.6205518161873965e-14,"mode":5,"pupil_rms_pm":20.497959808883895,"sigma_pm":53.79391368927411},{"contrast":5.68525267701329e-10,"cumulative":6.590335693714165e-05,"eigenvalue":1.5632741612703937e-14,"mode":6,"pupil_rms_pm":19.300933279223386,"sigma_pm":51.021492453569955},{"contrast":1.1298213552312783e-11,"cumulative":6.590336823535521e-05,"eigenvalue":1.377347700907496e-15,"mode":7,"pupil_rms_pm":36.38990745972199,"sigma_pm":96.19981866796401}],"flux_ratio_noise":null,"metric":"stability","model_check":{"agrees":true,"doubted":[],"estimates":{"agrees":true,"difference":-2.3758883609943893e-12,"exact_excess":1.9784841350465471e-07,"is_rms":true,"model_excess":1.978507893930157e-07,"scatter":1.626383892232716e-10},"method":"exact propagation of seeded draws, pixel by pixel","skipped":null,"tail":1.0,"tolerances":{"agrees":true,"difference":-2.8429722949040537e-08,"exact_excess":6.414330161197969e-07,"is_rms":true,"model_excess":6.698627390688374e-07,"scatter":9.018994777381312e-08},"warnings":[]},"notes":["drift: Their own light, not their beat with the static field, limits 1:piston.","drift: Its tolerances are bound in the zone 7-10 \\u03bb/D."],"raw_estimates":{},"reserve":0.0,"stability":1.9575521810047274e-07,"steady_limits":[{"estimate":7.655471912067107e-11,"largest_pm":26.51174426154046,"limit":7.655471912067107e-11}],"zones":[{"binds":false,"estimate":2.2168656897394452e-07,"floor":5.611242925023793e-05,"inner":4.0,"margin":0.7783134310260554,"mean":5.611218567517087e-05,"name":"4-7","outer":7.0,"pixels":214,"probability":null,"quantiles":{"0.5":5.611212378756663e-05,"0.9":5.6134168854837e-05,"0.99":5.6152291981203356e-05,"0.999":5.616562818213372e-05,"0.9999":5.617666019981685e-05},"stability":2.2168656897394452e-07,"std":1.7122810051636753e-08,"target":1e-06,"terms":[{"allocation":1e-06,"combine":"rss","estimate":2.2168656897394452e-07,"margin":0.7783134310260554,"name":"total","note":"","owner":"","requirement":"","rows_over":0,"share":1.0,"unallocated":0.0,"zone":"4-7"},{"allocation":8.366600265340756e-07,"basis":"segment","estimate":1.978507893930157e-07,"margin":0.7635230761380738,"name":"drift","note":"","owner":"","requirement":"","rows_over":0,"share":0.7,"zone":"4-7"},{"allocation":5.47722557505166e-07,"estimate":1e-07,"margin":0.8174258141649446,"name":"other","note":"","owner":"","requirement":"","share":0.3,"zone":"4-7"}]},{"binds":true,"estimate":1.7679808892659414e-07,"floor":7.228999854802683e-05,"inner":7.0,"margin":0.6464038221468117,"mean":7.229151783254865e-05,"name":"7-10","outer":10.0,"pixels":328,"probability":null,"quantiles":{"0.5":7.229148926695885e-05,"0.9":7.233068997303566e-05,"0.99":7.236271814605628e-05,"0.999":7.238617446753372e-05,"0.9999":7.240550734623796e-05},"stability":1.7679808892659414e-07,"std":3.055189476835681e-08,"target":5e-07,"terms":[{"allocation":5e-07,"combine":"rss","estimate":1.7679808892659414e-07,"margin":0.6464038221468117,"name":"total","note":"","owner":"","requirement":"","rows_over":0,"share":1.0,"unallocated":0.0,"zone":"7-10"},{"allocation":4.183300132670378e-07,"basis":"segment","estimate":1.4579974021957614e-07,"margin":0.6514719585120803,"name":"drift","note":"","owner":"","requirement":"","rows_over":0,"share":0.7,"zone":"7-10"},{"allocation":2.73861278752583e-07,"estimate":1e-07,"margin":0.6348516283298893,"name":"other","note":"","owner":"","requirement":"","share":0.3,"zone":"7-10"}]}]},"quantiles":{"0.999":6.593997860343507e-05,"0.9999":6.594753392363878e-05},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	5eeb630a29841bb00521ac5f6269f6fc2a9b8cb8d4f844bfcd1135a6a76d6f48	fa865facf6128efe93410f430b0687691ac2dfac2c95ddfff9ba88ffcf551d1f	3	\N	1	\N	\N	\N	stability	1.9575521810047274e-07	\N	2	7-10	\N	\N	\N
12	32	validation	2	11	0	\N	\N	5e-07	6.590254498764523e-05	6.590336823535521e-05	1.3764062031304798e-16	1.1732033937602123e-08	6.590332661858966e-05	6.591842996004804e-05	6.593084437805862e-05	\N	\N	\N	\N	\N	{"draws":1000,"e2e":0,"quadratic":false}	{"details":{"agrees":true,"approximate":false,"binding_zone":"7-10","checks":[{"agrees":true,"at":"estimates","e2e":null,"empirical":{"agrees":true,"draws":1000,"mean":6.590374989190754e-05,"mean_score":1.0287252796306585,"model":"exact non-linear piston","std":1.2053511925861393e-08,"std_score":1.2246356139284162},"mean":6.590336823535521e-05,"optics":{"agrees":true,"draw_by_draw":{"agrees":true,"difference":-3.039084132361322e-11,"exact_excess":1.2049042623162302e-09,"model_excess":1.2352951036398434e-09,"scatter":3.0632589769482306e-11},"draws":1000,"mean":{"agrees":true,"difference":-3.055669143129955e-11,"exact_excess":7.926910185460485e-10,"model_excess":8.23247709977348e-10,"scatter":3.091263690017436e-11},"model":"exact non-linear piston"},"statistics":{"agrees":true,"draws":1000,"mean":6.590378028274888e-05,"mean_score":1.1106414069888169,"std":1.2053910919485164e-08,"std_score":1.226155536969013},"std":1.1732033937602123e-08},{"agrees":true,"at":"tolerances","e2e":null,"empirical":{"agrees":true,"draws":1000,"mean":6.601140725966253e-05,"mean_score":-3.2836095367599696,"model":"exact non-linear piston","std":1.5468777531510438e-07,"std_score":-2.3754131037820834},"mean":6.603004877987904e-05,"optics":{"agrees":true,"draw_by_draw":{"agrees":true,"difference":-1.3160438644758178e-08,"exact_excess":1.0886227201731103e-07,"model_excess":1.220227106620692e-07,"scatter":1.3160499588193395e-08},"draws":1000,"mean":{"agrees":true,"difference":-1.3828048449665266e-08,"exact_excess":1.1367574378414422e-07,"model_excess":1.2750379223380948e-07,"scatter":1.383057033971924e-08},"model":"exact non-linear piston"},"statistics":{"agrees":true,"draws":1000,"mean":6.602456769830731e-05,"mean_score":-0.9654648071428699,"std":1.7317634587439213e-07,"std_score":-0.6073240825870109},"std":1.7952701827756963e-07}],"confidence":null,"confidence_factor":1.0,"departure_pm":8254.204683412156,"e2e":null,"empirical":{"agrees":true,"draws":1000,"mean":6.590374989190754e-05,"mean_score":1.0287252796306585,"model":"exact non-linear piston","std":1.2053511925861393e-08,"std_score":1.2246356139284162},"estimate_quantile":null,"flux_ratio_noise":null,"hockey_stick":[{"exact":6.590254499110263e-05,"quadratic":6.590254499136837e-05,"wavefront_pm":0.15811388300841897},{"exact":6.590254499857851e-05,"quadratic":6.590254499941881e-05,"wavefront_pm":0.28117066259517454},{"exact":6.590254502221931e-05,"quadratic":6.590254502487656e-05,"wavefront_pm":0.5},{"exact":6.590254509697806e-05,"quadratic":6.590254510538098e-05,"wavefront_pm":0.8891397050194614},{"exact":6.590254533338604e-05,"quadratic":6.59025453599584e-05,"wavefront_pm":1.5811388300841895},{"exact":6.590254608097366e-05,"quadratic":6.590254616500285e-05,"wavefront_pm":2.8117066259517456},{"exact":6.590254844505332e-05,"quadratic":6.590254871077692e-05,"wavefront_pm":5.0},{"exact":6.590255592092958e-05,"quadratic":6.590255676122144e-05,"wavefront_pm":8.891397050194614},{"exact":6.590257956172577e-05,"quadratic":6.590258221896224e-05,"wavefront_pm":15.811388300841898},{"exact":6.590265432048476e-05,"quadratic":6.590266272340731e-05,"wavefront_pm":28.117066259517454},{"exact":6.59028907284118e-05,"quadratic":6.590291730081547e-05,"wavefront_pm":50.0},{"exact":6.5903638315653e-05,"quadratic":6.590372234526609e-05,"wavefront_pm":88.91397050194614},{"exact":6.590600239143438e-05,"quadratic":6.59062681193477e-05,"wavefront_pm":158.11388300841898},{"exact":6.591347822895941e-05,"quadratic":6.591431856385378e-05,"wavefront_pm":281.1706625951746},{"exact":6.593711863790353e-05,"quadratic":6.593977630466985e-05,"wavefront_pm":500.0},{"exact":6.601187352451814e-05,"quadratic":6.602028074973083e-05,"wavefront_pm":889.1397050194614},{"exact":6.624824272956581e-05,"quadratic":6.62748581578914e-05,"wavefront_pm":1581.1388300841897},{"exact":6.699544281382488e-05,"quadratic":6.707990260850118e-05,"wavefront_pm":2811.7066259517455},{"exact":6.935564900675595e-05,"quadratic":6.962567669010697e-05,"wavefront_pm":5000.0},{"exact":7.679285321626446e-05,"quadratic":7.767612119620468e-05,"wavefront_pm":8891.397050194615},{"exact":0.0001000488996098002,"quadratic":0.00010313386201226267,"wavefront_pm":15811.388300841896},{"exact":0.00017102168385483554,"quadratic":0.00018363830707323958,"wavefront_pm":28117.06625951745},{"exact":0.00037143841322495857,"quadratic":0.00043821571523381954,"wavefront_pm":50000.0},{"exact":0.0008111833531145125,"quadratic":0.0012432601658435888,"wavefront_pm":88913.97050194614},{"exact":0.001215383601488818,"quadratic":0.003789034247449389,"wavefront_pm":158113.88300841898}],"metric":"stability","model":"exact non-linear piston","optics":{"agrees":true,"draw_by_draw":{"agrees":true,"difference":-3.039084132361322e-11,"exact_excess":1.2049042623162302e-09,"model_excess":1.2352951036398434e-09,"scatter":3.0632589769482306e-11},"draws":1000,"mean":{"agrees":true,"difference":-3.055669143129955e-11,"exact_excess":7.926910185460485e-10,"model_excess":8.23247709977348e-10,"scatter":3.091263690017436e-11},"model":"exact non-linear piston"},"pairs":[{"agrees":true,"at":"estimates","closed_form":1.978507893930157e-07,"draws":1000,"optics":{"agrees":true,"difference":1.3917827480600526e-12,"exact_excess":1.9785218117576377e-07,"is_rms":true,"model_excess":1.978507893930157e-07,"scatter":1.744013648444787e-10},"sampled":1.9588723389288317e-07,"score":-0.7566318507790595,"zone":"4-7"},{"agrees":true,"at":"estimates","closed_form":1.4579974021957614e-07,"draws":1000,"optics":{"agrees":true,"difference":7.870107600673886e-13,"exact_excess":1.458005272303362e-07,"is_rms":true,"model_excess":1.4579974021957614e-07,"scatter":1.5147655868045446e-10},"sampled":1.4393749303344048e-07,"score":-0.9563489669607859,"zone":"7-10"},{"agrees":true,"at":"tolerances","closed_form":6.698627390688374e-07,"draws":1000,"optics":{"agrees":true,"difference":-2.814527803432349e-08,"exact_excess":6.417174610345139e-07,"is_rms":true,"model_excess":6.698627390688374e-07,"scatter":9.024690597573025e-08},"sampled":6.564211816119613e-07,"score":-0.867967126066545,"zone":"4-7"},{"agrees":true,"at":"tolerances","closed_form":4.183300132670378e-07,"draws":1000,"optics":{"agrees":true,"difference":-1.472165883741933e-08,"exact_excess":4.0360835442961846e-07,"is_rms":true,"model_excess":4.183300132670378e-07,"scatter":7.777962537542581e-08},"sampled":4.132218432984813e-07,"score":-0.6848334958489634,"zone":"7-10"}],"reserve":0.0,"stability":1.9575521810047274e-07,"steady_limits":[{"estimate":7.655471912067107e-11,"largest_pm":26.51174426154046,"limit":7.655471912067107e-11}],"zones":[{"binds":false,"estimate":2.2168656897394452e-07,"floor":5.611242925023793e-05,"inner":4.0,"margin":0.7783134310260554,"mean":5.611218567517087e-05,"name":"4-7","outer":7.0,"pixels":214,"probability":null,"quantiles":{"0.5":5.611212378756663e-05,"0.9":5.6134168854837e-05,"0.99":5.6152291981203356e-05,"0.999":5.616562818213372e-05,"0.9999":5.617666019981685e-05},"stability":2.2168656897394452e-07,"std":1.7122810051636753e-08,"target":1e-06,"terms":[]},{"binds":true,"estimate":1.7679808892659414e-07,"floor":7.228999854802683e-05,"inner":7.0,"margin":0.6464038221468117,"mean":7.229151783254865e-05,"name":"7-10","outer":10.0,"pixels":328,"probability":null,"quantiles":{"0.5":7.229148926695885e-05,"0.9":7.233068997303566e-05,"0.99":7.236271814605628e-05,"0.999":7.238617446753372e-05,"0.9999":7.240550734623796e-05},"stability":1.7679808892659414e-07,"std":3.055189476835681e-08,"target":5e-07,"terms":[]}]},"quantiles":{"0.999":6.593997860343507e-05,"0.9999":6.594753392363878e-05},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	3915dce04eb90c817d879b5a93f4834f8f783e900bcd5a042215eaff06b45bc0	5897862b5c4ec08c05ea65ce85d55973314f797e6eebc546b8c3db7c5d3f7830	3	\N	\N	\N	\N	\N	stability	1.9575521810047274e-07	\N	2	7-10	\N	\N	\N
13	37	allocation	25	\N	\N	segment	\N	1e-10	2e-11	9.999999999999999e-11	2.437497775566943e-21	4.937102161761435e-11	8.970847807199278e-11	1.6489550869588385e-10	2.614912215906222e-10	0.5880623989927678	\N	15.611631699022169	20.209494755345936	20.860629410859026	{"basis":"segment","drift":"ramp","target":1e-10}	{"details":{"basis":"segment","eigenmodes":[{"contrast":2.3504107809893435e-11,"cumulative":4.3504107809893434e-11,"eigenvalue":8.276252452904032e-14,"mode":1,"pupil_rms_pm":6.24391054758476,"sigma_pm":16.852138527500216},{"contrast":1.4122860626014099e-11,"cumulative":5.762696843590753e-11,"eigenvalue":3.121548280859411e-14,"mode":2,"pupil_rms_pm":8.059133819069281,"sigma_pm":21.270431896218025},{"contrast":1.3378768777372668e-11,"cumulative":7.10057372132802e-11,"eigenvalue":2.995850894859504e-14,"mode":3,"pupil_rms_pm":7.995075136587747,"sigma_pm":21.132358844229024},{"contrast":1.1900591850778102e-11,"cumulative":8.29063290640583e-11,"eigenvalue":2.5324407230365507e-14,"mode":4,"pupil_rms_pm":8.246223645667705,"sigma_pm":21.677771591772537},{"contrast":8.52370361653551e-12,"cumulative":9.143003268059381e-11,"eigenvalue":1.5988059310186222e-14,"mode":5,"pupil_rms_pm":8.735226768057373,"sigma_pm":23.08959390707234},{"contrast":8.568818822848662e-12,"cumulative":9.999885150344247e-11,"eigenvalue":1.530338371988048e-14,"mode":6,"pupil_rms_pm":9.013631423518788,"sigma_pm":23.662833406277333},{"contrast":1.1484965575615438e-15,"cumulative":1.0000000000000003e-10,"eigenvalue":1.3348953079022811e-15,"mode":7,"pupil_rms_pm":0.3508813165187261,"sigma_pm":0.9275583634191601}],"estimate":null,"estimate_quantile":null,"exposure_s":0.5599569212269699,"gain":null,"loops":[{"at":"tolerances","disturbance":"ramp","exposure_s":0.5599569212269699,"gain":null,"loop":"zwfs@1","noise":5.333333333333333e-11,"photons":201781368.10097006,"uncorrected":2.6666666666666668e-11}],"model_check":{"agrees":true,"doubted":[],"method":"the exact form for pistons","skipped":null,"tail":1.0,"tolerances":{"agrees":true,"difference":-2.5176713419812947e-18,"exact_excess":7.999999748232865e-11,"model_excess":8e-11,"scatter":2.4725345123879518e-18},"warnings":[]},"notes":[],"scale":1.0},"quantiles":{"0.999":3.587476030089878e-10,"0.9999":4.5855133602721474e-10},"warnings":["The floor of 2e-11 is assumed, not computed: wavefront control must reach it. Checks against exact optics cover only the light that the errors add."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	fcb02fd022c77bf226cce2c483f0cd190e4e531063bdb3a9c523aa906bcc10a9	9eb2485674fa2b56a907c56d42894b65bff5c662645b5ea9cefdfe7c8970e0e3	3	\N	1	\N	\N	1	\N	\N	\N	\N	\N	0.5599569212269699	ramp	12.400567627526247
14	38	validation	25	13	0	\N	\N	1e-10	2e-11	9.999999999999999e-11	2.437497775566943e-21	4.937102161761435e-11	8.970847807199278e-11	1.6489550869588385e-10	2.614912215906222e-10	0.5880623989927678	\N	\N	\N	\N	{"draws":1000,"e2e":0,"quadratic":false}	{"details":{"agrees":true,"checks":[{"agrees":true,"at":"tolerances","e2e":null,"empirical":{"agrees":true,"draws":1000,"mean":9.91804299214088e-11,"mean_score":-0.5249452139241688,"model":"exact non-linear piston","probability":0.612,"std":4.8433007227302504e-11,"std_score":-0.5220406775284151},"mean":9.999999999999998e-11,"optics":{"agrees":true,"draw_by_draw":{"agrees":true,"difference":-2.446953771483667e-18,"exact_excess":7.918042992140879e-11,"model_excess":7.918043236836256e-11,"scatter":2.4469537744119186e-18},"draws":1000,"mean":{"agrees":true,"difference":-2.5176713419812947e-18,"exact_excess":7.999999748232865e-11,"model_excess":8e-11,"scatter":2.4725345123879518e-18},"model":"exact non-linear piston"},"statistics":{"agrees":true,"draws":1000,"mean":9.918043236836257e-11,"mean_score":-0.5249436466186941,"std":4.843301015487499e-11,"std_score":-0.5220390482230008},"std":4.937102161761435e-11}],"departure_pm":12323.816952109339,"e2e":null,"empirical":{"agrees":true,"draws":1000,"mean":9.91804299214088e-11,"mean_score":-0.5249452139241688,"model":"exact non-linear piston","probability":0.612,"std":4.8433007227302504e-11,"std_score":-0.5220406775284151},"hockey_stick":[{"exact":2.0005297018925398e-11,"quadratic":2.0005297018925408e-11,"wavefront_pm":0.15811388300841897},{"exact":2.001675064461322e-11,"quadratic":2.0016750644613305e-11,"wavefront_pm":0.28117066259517454},{"exact":2.0052970189253215e-11,"quadratic":2.005297018925408e-11,"wavefront_pm":0.5},{"exact":2.01675064461244e-11,"quadratic":2.0167506446133076e-11,"wavefront_pm":0.8891397050194614},{"exact":2.0529701892454092e-11,"quadratic":2.0529701892540826e-11,"wavefront_pm":1.5811388300841895},{"exact":2.167506446046339e-11,"quadratic":2.167506446133078e-11,"wavefront_pm":2.8117066259517456},{"exact":2.5297018916734414e-11,"quadratic":2.5297018925408304e-11,"wavefront_pm":5.0},{"exact":3.6750644526568895e-11,"quadratic":3.675064461330779e-11,"wavefront_pm":8.891397050194614},{"exact":7.29701883866941e-11,"quadratic":7.297018925408305e-11,"wavefront_pm":15.811388300841898},{"exact":1.8750643745918868e-10,"quadratic":1.8750644613307794e-10,"wavefront_pm":28.117066259517454},{"exact":5.497018058019431e-10,"quadratic":5.497018925408303e-10,"wavefront_pm":50.0},{"exact":1.6950635939420746e-09,"quadratic":1.695064461330779e-09,"wavefront_pm":88.91397050194614},{"exact":5.3170102515265714e-09,"quadratic":5.317018925408305e-09,"wavefront_pm":158.11388300841898},{"exact":1.677055787465845e-08,"quadratic":1.67706446133078e-08,"wavefront_pm":281.1706625951746},{"exact":5.298932187290148e-08,"quadratic":5.2990189254083035e-08,"wavefront_pm":500.0},{"exact":1.6751777248923752e-07,"quadratic":1.6752644613307792e-07,"wavefront_pm":889.1397050194614},{"exact":5.296351614140011e-07,"quadratic":5.297218925408303e-07,"wavefront_pm":1581.1388300841897},{"exact":1.6742173180025016e-06,"quadratic":1.6750844613307794e-06,"wavefront_pm":2811.7066259517455},{"exact":5.288372800183152e-06,"quadratic":5.297038925408304e-06,"wavefront_pm":5000.0},{"exact":1.6664170949689187e-05,"quadratic":1.6750664613307802e-05,"wavefront_pm":8891.397050194615},{"exact":5.2110545645033294e-05,"quadratic":5.297020925408304e-05,"wavefront_pm":15811.388300841896},{"exact":0.00015907394945267395,"quadratic":0.00016750646613307787,"wavefront_pm":28117.06625951745},{"exact":0.0004503132798715343,"quadratic":0.0005297019125408303,"wavefront_pm":50000.0},{"exact":0.001014695067029353,"quadratic":0.001675064481330779,"wavefront_pm":88913.97050194614},{"exact":0.001326133455310709,"quadratic":0.005297018945408304,"wavefront_pm":158113.88300841898}],"model":"exact non-linear piston","optics":{"agrees":true,"draw_by_draw":{"agrees":true,"difference":-2.446953771483667e-18,"exact_excess":7.918042992140879e-11,"model_excess":7.918043236836256e-11,"scatter":2.4469537744119186e-18},"draws":1000,"mean":{"agrees":true,"difference":-2.5176713419812947e-18,"exact_excess":7.999999748232865e-11,"model_excess":8e-11,"scatter":2.4725345123879518e-18},"model":"exact non-linear piston"},"simulations":[{"agrees":true,"at":"tolerances","closed_form":8e-11,"frames":3,"realisations":1000,"score":-1.776146396962787,"simulated":7.722191252361007e-11,"term":"zwfs@1"}]},"quantiles":{"0.999":3.587476030089878e-10,"0.9999":4.5855133602721474e-10},"warnings":["The floor of 2e-11 is assumed, not computed: wavefront control must reach it. Checks against exact optics cover only the light that the errors add."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	b8d13a6df66a08a90932c46bc18298310db43ce6c8f5131a978d133116a65be7	19016a1729bb360f4f2c40950f1ec627ca3e3b0c7ed03bbac662445c425a0bec	3	\N	\N	\N	\N	1	\N	\N	\N	\N	\N	\N	\N	\N
15	40	budget	25	\N	\N	\N	\N	1e-10	2e-11	2.978658215902229e-11	4.242277353302796e-23	6.513276712456485e-12	2.8294359503624375e-11	3.811282215857684e-11	5.221341930416324e-11	\N	0.9886051066530969	6.284734142791835	17.020604656452775	17.661543789946226	{}	{"details":{"approximate":false,"binding_zone":null,"confidence":null,"confidence_factor":1.0,"cross_term":0.0,"eigenmodes":[{"contrast":3.6425291677368204e-12,"cumulative":2.364252916773682e-11,"eigenvalue":8.276252452904032e-14,"mode":1,"pupil_rms_pm":2.458025060554938,"sigma_pm":6.634140337029967},{"contrast":1.5603290896132495e-12,"cumulative":2.520285825735007e-11,"eigenvalue":3.121548280859411e-14,"mode":2,"pupil_rms_pm":2.678768190221131,"sigma_pm":7.070059591395893},{"contrast":1.4981926106541895e-12,"cumulative":2.6701050868004258e-11,"eigenvalue":2.995850894859504e-14,"mode":3,"pupil_rms_pm":2.6754590054631433,"sigma_pm":7.071698365626826},{"contrast":1.2707546873174967e-12,"cumulative":2.7971805555321755e-11,"eigenvalue":2.5324407230365507e-14,"mode":4,"pupil_rms_pm":2.69464581169729,"sigma_pm":7.083717218534221},{"contrast":9.264850091573163e-13,"cumulative":2.889829056447907e-11,"eigenvalue":1.5988059310186222e-14,"mode":5,"pupil_rms_pm":2.8799119644678273,"sigma_pm":7.612395134473324},{"contrast":8.881522413448605e-13,"cumulative":2.978644280582393e-11,"eigenvalue":1.530338371988048e-14,"mode":6,"pupil_rms_pm":2.9019038806776316,"sigma_pm":7.618157972416606},{"contrast":1.3935319836388298e-16,"cumulative":2.97865821590223e-11,"eigenvalue":1.3348953079022811e-15,"mode":7,"pupil_rms_pm":0.12222326059086881,"sigma_pm":0.3230984444832058}],"flux_ratio_noise":null,"loops":[{"at":"estimates","disturbance":"walk","exposure_s":6.1031254112699544,"gain":null,"loop":"zwfs@1","noise":4.893291079511147e-12,"photons":201781368.10097006,"term":"wander","uncorrected":4.893291079511145e-12},{"at":"tolerances","disturbance":"walk","exposure_s":0.44538120503764195,"gain":null,"loop":"zwfs@1","noise":3.3526750561444366e-11,"photons":201781368.10097006,"term":"wander","uncorrected":2.2932221841323273e-11},{"at":"tolerances","disturbance":"ramp","exposure_s":0.44538120503764195,"gain":null,"loop":"zwfs@1","noise":3.3526750561444366e-11,"photons":201781368.10097006,"term":"creep","uncorrected":2.294306371790381e-11}],"metric":"stability","model_check":{"agrees":true,"doubted":[],"estimates":{"agrees":true,"difference":4.369996248463605e-19,"exact_excess":1.139489771689942e-12,"is_rms":true,"model_excess":1.1394893346903171e-12,"scatter":1.0248758122665287e-16},"method":"exact propagation of seeded draws, pixel by pixel","skipped":null,"tail":1.0,"tolerances":{"agrees":true,"difference":-5.458831410850067e-17,"exact_excess":9.999994161157011e-11,"is_rms":true,"model_excess":9.999999619988422e-11,"scatter":3.8117829396289185e-14},"warnings":[]},"notes":["wander: The light that they leave in both images, rather than their change, limits its tolerances.","wander: Their own light, not their beat with the static field, limits 1:piston, 2:piston, 3:piston, 4:piston and 3 more.","creep: The light that they leave in both images, rather than their change, limits its tolerances.","creep: Their own light, not their beat with the static field, limits 1:piston, 2:piston, 3:piston, 4:piston and 3 more.","cooling: Their own light, not their beat with the static field, limits 1:piston, 2:piston, 3:piston, 4:piston and 3 more."],"observations":"observations of 2 h, 4 h apart","raw_estimates":{},"reserve":0.0,"stability":1.139489334690317e-12,"steady_limits":[{"estimate":9.786582159022294e-12,"largest_pm":17.65963775054075,"limit":5.645897240276765e-11,"term":"wander"},{"largest_pm":17.661543789946226,"limit":5.646981427934818e-11,"term":"creep"}],"ties_allocations":true,"zones":[]},"quantiles":{"0.999":6.729008562970427e-11,"0.9999":8.290718972998329e-11},"warnings":["No estimate yet for creep, cooling; totals and margins leave that out.","The floor of 2e-11 is assumed, not computed: wavefront control must reach it. Checks against exact optics cover only the light that the errors add."]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	dc21ddc5ee69efc525ff180f8fbbb005017b1c839e778086ec8c7dc830513b1e	7753f2f09cd6cd61961dbe567d220e1d1cab0928a532cf42b5d17d793befdb74	3	\N	1	\N	\N	1	stability	1.139489334690317e-12	\N	\N	\N	\N	\N	\N
16	42	budget	\N	\N	\N	\N	\N	122	0	51.662365412357964	\N	\N	\N	\N	\N	\N	0.5765379884232954	\N	\N	\N	{}	{"details":{"confidence":null,"confidence_factor":1.0,"cross_term":0.0,"eigenmodes":[],"model_check":{"agrees":null,"doubted":[],"method":null,"skipped":null,"tail":1.0,"warnings":[]},"notes":[],"raw_estimates":{},"reserve":0.0},"quantiles":{},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	2274cc58b0d2135f1fa2a8b0924e2874e319971c252e2e7c9abb0b3d70b0c6df	20bf8692d578fd5dfdda133c2e9d29f35330eb9356741397d2b26eae5479910a	3	\N	\N	nm	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17	43	budget	\N	\N	\N	\N	\N	133	0	55.92852581643825	\N	\N	\N	\N	\N	\N	0.5794847682974568	\N	\N	\N	{"case":"miri"}	{"details":{"confidence":null,"confidence_factor":1.0,"cross_term":0.0,"eigenmodes":[],"model_check":{"agrees":null,"doubted":[],"method":null,"skipped":null,"tail":1.0,"warnings":[]},"notes":[],"raw_estimates":{},"reserve":0.0},"quantiles":{},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	a24e6962286cba2b1b28b6f9c2ffd68a8ccf60d17cfed406a18a8ceba6ce3cbf	96dc79ae67df503ddad84354a0bc20f979be60832e75845cb353b0f37033f5f7	3	\N	\N	nm	miri	\N	\N	\N	\N	\N	\N	\N	\N	\N
18	45	budget	\N	\N	\N	\N	\N	122	0	51.662365412357964	\N	\N	\N	\N	\N	\N	0.5765379884232954	\N	\N	\N	{}	{"details":{"confidence":null,"confidence_factor":1.0,"cross_term":0.0,"eigenmodes":[],"model_check":{"agrees":null,"doubted":[],"method":null,"skipped":null,"tail":1.0,"warnings":[]},"notes":[],"raw_estimates":{},"reserve":0.0},"quantiles":{},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	6af1b8d4a6b7d5dce737a59f79cfd3ab7fbb726fa954da12a726a1439d3e26f7	5f12467705758effc8ab042b50876e9cdb54863f55de9c3959b7decf5e0c6d1d	3	\N	\N	nm	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
19	46	budget	\N	\N	\N	\N	\N	133	0	55.92852581643825	\N	\N	\N	\N	\N	\N	0.5794847682974568	\N	\N	\N	{"case":"miri"}	{"details":{"confidence":null,"confidence_factor":1.0,"cross_term":0.0,"eigenmodes":[],"model_check":{"agrees":null,"doubted":[],"method":null,"skipped":null,"tail":1.0,"warnings":[]},"notes":[],"raw_estimates":{},"reserve":0.0},"quantiles":{},"warnings":[]}	{"hcipy":"0.7.1","numpy":"2.4.6","openpyxl":"3.1.5","pastis-budget":"0.1.0","python":"3.11.7","scipy":"1.17.1","sqlalchemy":"2.1.10"}	14e4e2b286a21a769c71d958f580542c841c15d93d94b3fbc599b78cf5c9f440	b0e07032217a037fd8d562ab81c9d2e9d011125482b9d6dec7493a940cae2be5	3	\N	\N	nm	miri	\N	\N	\N	\N	\N	\N	\N	\N	\N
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
44	fixed	static
44	fixed/low	static/low
44	fixed/mid	static/mid
\.


--
-- Data for Name: terms; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.terms (run_id, "position", name, share, allocation, estimate, margin, unallocated, basis, owner, requirement, note, confidence, quantile, cross_term, combine, status, source, per, excess, stated, value, tolerance, std, probability, rows_over, zone, cross_allocation) FROM stdin;
5	1	total	1	0.00894068770951112	1.149065897094179e-09	0.9999998714790255	0	\N				\N	\N	\N	sum	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	\N
5	2	cophasing	0.6	0.005364412625706671	5.649931602838833e-10	0.9999998946775351	\N	segment	Controls			\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	\N
5	3	structure	0.3	0.0026822063128533356	5.810727368102958e-10	0.9999997833601636	0.0002682206312853336	\N				\N	\N	\N	sum	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	\N
5	4	structure/thermal	0.9	0.002413985681568002	5.810727368102958e-10	0.9999997592890707	\N	kl				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	\N
5	5	jitter	0.1	0.000894068770951112	3e-12	0.9999999966445534	\N	\N				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
6	1	total	1	0.00894068770951112	1.149065897094179e-09	0.9999998714790255	0.000894068770951112	\N				\N	\N	\N	sum	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	\N
6	2	cophasing	0.5	0.00447034385475556	5.649931602838833e-10	0.9999998736130422	\N	segment	Controls			\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	\N
6	3	structure	0.3	0.0026822063128533356	5.810727368102958e-10	0.9999997833601636	0.0002682206312853336	\N				\N	\N	\N	sum	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	\N
6	4	structure/thermal	0.9	0.002413985681568002	5.810727368102958e-10	0.9999997592890707	\N	kl				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	\N
6	5	jitter	0.1	0.000894068770951112	3e-12	0.9999999966445534	\N	\N				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
11	1	total	1	5e-07	1.7679808892659414e-07	0.6464038221468117	0	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	7-10	\N
11	2	drift	0.7	4.183300132670378e-07	1.4579974021957614e-07	0.6514719585120803	\N	segment				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	7-10	\N
11	3	other	0.3	2.73861278752583e-07	1e-07	0.6348516283298893	\N	\N				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	7-10	\N
15	1	total	1	1e-10	1.1394893346903171e-12	0.9886051066530969	0	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	6.972848076334303e-11
15	2	wander	0.3	3.926043416890382e-11	1.1394893346903171e-12	0.9709761402589672	\N	segment				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	\N
15	3	creep	0.3	3.926043416890382e-11	\N	\N	\N	segment				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
15	4	cooling	0.4	4.5334044471836405e-11	\N	\N	\N	segment				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
16	1	total	1	122	51.662365412357964	0.5765379884232954	67.8380424245861	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
16	2	static	0.4408089223327062	81	43.41658669218482	0.4639927568866071	48.3321838943784	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
16	3	static/low	0.16598079561042522	33	21	0.36363636363636365	\N	\N				\N	\N	\N	\N	measured	Cryogenic test	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
16	4	static/mid	0.47797591830513636	56	38	0.3214285714285714	\N	\N				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
16	5	pointing	0.25	61	28	0.540983606557377	\N	\N				\N	\N	\N	\N	\N	\N	mas	\N	\N	7	15.25	\N	\N	\N	\N	\N
17	1	total	1	133	55.92852581643825	0.5794847682974568	81.88864390133728	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17	2	static	0.3709084741930013	81	48.41487374764082	0.4022855092883849	41.76122603564206	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17	3	static/low	0.25621094345374185	41	30	0.2682926829268293	\N	\N				\N	\N	\N	\N	measured	Cryogenic test	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17	4	static/mid	0.47797591830513636	56	38	0.3214285714285714	\N	\N				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17	5	pointing	0.25	66.5	28	0.5789473684210527	\N	\N				\N	\N	\N	\N	\N	\N	mas	\N	\N	7	16.625	\N	\N	\N	\N	\N
18	1	total	1	122	51.662365412357964	0.5765379884232954	67.8380424245861	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
18	2	fixed	0.4408089223327062	81	43.41658669218482	0.4639927568866071	48.3321838943784	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
18	3	fixed/low	0.16598079561042522	33	21	0.36363636363636365	\N	\N				\N	\N	\N	\N	measured	Cryogenic test	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
18	4	fixed/mid	0.47797591830513636	56	38	0.3214285714285714	\N	\N				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
18	5	pointing	0.25	61	28	0.540983606557377	\N	\N				\N	\N	\N	\N	\N	\N	mas	\N	\N	7	15.25	\N	\N	\N	\N	\N
19	1	total	1	133	55.92852581643825	0.5794847682974568	81.88864390133728	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
19	2	fixed	0.3709084741930013	81	48.41487374764082	0.4022855092883849	41.76122603564206	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
19	3	fixed/low	0.25621094345374185	41	30	0.2682926829268293	\N	\N				\N	\N	\N	\N	measured	Cryogenic test	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
19	4	fixed/mid	0.47797591830513636	56	38	0.3214285714285714	\N	\N				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
19	5	pointing	0.25	66.5	28	0.5789473684210527	\N	\N				\N	\N	\N	\N	\N	\N	mas	\N	\N	7	16.625	\N	\N	\N	\N	\N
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
13	1		1:piston	1	piston	0	15.611631699022169	2.0407524866363515e-11	7.28801924694257e-14	0.9999999999999999	\N	\N	\N	12.400567627526247	pm/s	\N	\N	\N	\N	\N	ramp	\N
13	2		2:piston	2	piston	1	20.20816914636205	1.0258391885261896e-11	2.2699439828692863e-14	1	\N	\N	\N	22.219728632736093	pm/s	\N	\N	\N	\N	\N	ramp	\N
13	3		3:piston	3	piston	1	20.209494755345936	1.025917670378691e-11	2.2699439828692863e-14	1	\N	\N	\N	22.219728632736093	pm/s	\N	\N	\N	\N	\N	ramp	\N
13	4		4:piston	4	piston	1	20.80666927325412	9.228489904025299e-12	1.9081112618384666e-14	0.9999999999999999	\N	\N	\N	24.235080867035762	pm/s	\N	\N	\N	\N	\N	ramp	\N
13	5		5:piston	5	piston	1	20.248440087437633	1.0327577888559935e-11	2.2771830557802463e-14	1	\N	\N	\N	22.184382709860113	pm/s	\N	\N	\N	\N	\N	ramp	\N
13	6		6:piston	6	piston	1	20.205150807993324	1.0258565648958649e-11	2.2699439828692863e-14	1	\N	\N	\N	22.219728632736093	pm/s	\N	\N	\N	\N	\N	ramp	\N
13	7		7:piston	7	piston	1	20.860629410859026	9.260273103043802e-12	1.905580672287253e-14	1	\N	\N	\N	24.25116748455517	pm/s	\N	\N	\N	\N	\N	ramp	\N
15	1	wander	1:piston	1	piston	0	12.928182530516528	1.3994858643358567e-11	7.28801924694257e-14	1	\N	\N	\N	10.421966401615714	pm/sqrt(s)	\N	\N	\N	\N	1.7073979321696e-12	walk	2
15	2	wander	2:piston	2	piston	1	17.02115308372106	7.287439016885419e-12	2.2699439828692863e-14	1	\N	\N	\N	18.67440848025036	pm/sqrt(s)	\N	\N	\N	\N	9.528785825842212e-13	walk	2
15	3	wander	3:piston	3	piston	1	17.022142428776352	7.287787802886826e-12	2.2699439828692863e-14	1	\N	\N	\N	18.67440848025036	pm/sqrt(s)	\N	\N	\N	\N	9.52878582584221e-13	walk	2
15	4	wander	4:piston	4	piston	1	17.6183324909114	6.62574010414523e-12	1.9081112618384666e-14	1	\N	\N	\N	20.36819653126415	pm/sqrt(s)	\N	\N	\N	\N	8.736386579904681e-13	walk	2
15	5	wander	5:piston	5	piston	1	17.048628506595314	7.330704591797711e-12	2.2771830557802463e-14	1	\N	\N	\N	18.644702257784395	pm/sqrt(s)	\N	\N	\N	\N	9.543967845252295e-13	walk	2
15	6	wander	6:piston	6	piston	1	17.018900427313223	7.287341655979663e-12	2.2699439828692863e-14	1	\N	\N	\N	18.67440848025036	pm/sqrt(s)	\N	\N	\N	\N	9.528785825842204e-13	walk	2
15	7	wander	7:piston	7	piston	1	17.65963775054075	6.645100587714228e-12	1.905580672287253e-14	1	\N	\N	\N	20.38171641134857	pm/sqrt(s)	\N	\N	\N	\N	8.730591439959271e-13	walk	2
15	8	creep	1:piston	1	piston	0	12.929129156634803	1.3996908169683571e-11	7.28801924694257e-14	1	\N	\N	\N	14.461243393592296	pm/s	\N	\N	\N	\N	1.7073979321696e-12	ramp	\N
15	9	creep	2:piston	2	piston	1	17.022857087337798	7.288913122192683e-12	2.2699439828692863e-14	1	\N	\N	\N	25.91211253784103	pm/s	\N	\N	\N	\N	9.528785825842212e-13	ramp	\N
15	10	creep	3:piston	3	piston	1	17.023846333364496	7.289261654106173e-12	2.2699439828692863e-14	1	\N	\N	\N	25.91211253784103	pm/s	\N	\N	\N	\N	9.52878582584221e-13	ramp	\N
15	11	creep	4:piston	4	piston	1	17.62024081510713	6.6271891205613465e-12	1.9081112618384666e-14	1	\N	\N	\N	28.26236778900662	pm/s	\N	\N	\N	\N	8.736386579904681e-13	ramp	\N
15	12	creep	5:piston	5	piston	1	17.05032522408864	7.332178298876685e-12	2.2771830557802463e-14	1	\N	\N	\N	25.87089297362156	pm/s	\N	\N	\N	\N	9.543967845252295e-13	ramp	\N
15	13	creep	6:piston	6	piston	1	17.020604656452775	7.288815398194746e-12	2.2699439828692863e-14	1	\N	\N	\N	25.91211253784103	pm/s	\N	\N	\N	\N	9.528785825842204e-13	ramp	\N
15	14	creep	7:piston	7	piston	1	17.661543789946226	6.646548515732978e-12	1.905580672287253e-14	1	\N	\N	\N	28.281127615033565	pm/s	\N	\N	\N	\N	8.730591439959271e-13	ramp	\N
15	15	cooling	1:piston	1	piston	0	6.284734142791835	2.8786133330722947e-12	7.28801924694257e-14	1	\N	\N	\N	0.0004364398710272107	pm/s	\N	\N	\N	\N	1.7073979321696e-12	ramp	\N
15	16	cooling	2:piston	2	piston	1	11.26118508250765	2.8786133330722947e-12	2.2699439828692863e-14	0.9999999999999999	\N	\N	\N	0.000782026741840809	pm/s	\N	\N	\N	\N	9.528785825842212e-13	ramp	\N
15	17	cooling	3:piston	3	piston	1	11.26118508250765	2.8786133330722947e-12	2.2699439828692863e-14	0.9999999999999999	\N	\N	\N	0.000782026741840809	pm/s	\N	\N	\N	\N	9.52878582584221e-13	ramp	\N
15	18	cooling	4:piston	4	piston	1	12.282586148741071	2.8786133330722947e-12	1.9081112618384666e-14	1	\N	\N	\N	0.0008529573714403521	pm/s	\N	\N	\N	\N	8.736386579904681e-13	ramp	\N
15	19	cooling	5:piston	5	piston	1	11.243271408313086	2.8786133330722947e-12	2.2771830557802463e-14	0.9999999999999999	\N	\N	\N	0.0007807827366884088	pm/s	\N	\N	\N	\N	9.543967845252295e-13	ramp	\N
15	20	cooling	6:piston	6	piston	1	11.26118508250765	2.8786133330722947e-12	2.2699439828692863e-14	0.9999999999999999	\N	\N	\N	0.000782026741840809	pm/s	\N	\N	\N	\N	9.528785825842204e-13	ramp	\N
15	21	cooling	7:piston	7	piston	1	12.290739010561836	2.8786133330722955e-12	1.905580672287253e-14	1	\N	\N	\N	0.0008535235424001274	pm/s	\N	\N	\N	\N	8.730591439959271e-13	ramp	\N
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
30	1	within	within
39	1	incomplete	incomplete
41	1	within	within
44	1	within	within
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
39	estimate:wander	35
39	loop:creep	34
39	loop:wander	34
39	matrix	25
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
44	wavefront	2	f3661cc4c9b3d58f8378b2f3eeb0fa452ec93c98f83c9da9607da2168fa84334	{"cases":[["miri",{"target":133.0,"terms":{"fixed/low":{"allocation":41.0,"estimate":30.0}}}]],"combine":"rss","reserve":0.0,"target":122.0,"terms":[["fixed",{"allocation":81.0}],["fixed/low",{"allocation":33.0,"estimate":21.0,"source":"Cryogenic test","status":"measured"}],["fixed/mid",{"allocation":56.0,"estimate":38.0}],["pointing",{"per":"mas","sensitivity":4.0,"share":0.25,"value":7.0}]],"unit":"nm"}	{"changes":[{"key":"fixed.name","new":"fixed","old":"static"},{"key":"fixed/low.name","new":"fixed/low","old":"static/low"},{"key":"fixed/mid.name","new":"fixed/mid","old":"static/mid"}],"sources":{}}	\N	\N	\N
23	outer	1	96bc2d2c6b2c2c6154a4994628c35639a16d341e5b63e0214c6e4265ac09061d	{"confidence":null,"description":null,"points":[{"basis":"segment","covariance":null,"design":"small","matrix":"outer/small/dark_hole.outer=8/matrix@1","reason":"The target 1e-10 is at or under the coronagraph's floor of 5.027e-05, so nothing is left to allocate.","run":null,"target":1e-10,"varied":[["dark_hole.outer",8]]},{"basis":"segment","covariance":null,"design":"small","matrix":"outer/small/dark_hole.outer=8/matrix@1","reason":null,"run":7,"target":0.01,"varied":[["dark_hole.outer",8]]},{"basis":"segment","covariance":null,"design":"small","matrix":"piston@1","reason":"The target 1e-10 is at or under the coronagraph's floor of 6.59e-05, so nothing is left to allocate.","run":null,"target":1e-10,"varied":[["dark_hole.outer",10]]},{"basis":"segment","covariance":null,"design":"small","matrix":"piston@1","reason":null,"run":8,"target":0.01,"varied":[["dark_hole.outer",10]]}]}	{"sources":{"trade":{"file":"t.toml","sha256":"f89f489f240ff8c7a097910a4ee99371c0b0bcc40e711be3886133d6f4f1e577"}}}	\N	\N	\N
24	dug	1	e414d1b57a76031631146bb6873f8c052b003f6194c8d0fd3f967d61b82955f8	{"aperture":{"builtin":"hexagonal","diameter":"6.0 m","gap":"0.02 m","pixels":32,"rings":1,"supersampling":2},"coronagraph":{"lyot_outer":0.6,"mask_pixels":64,"mask_radius":4.0,"type":"lyot"},"dark_hole":{"assumed_floor":2e-11,"inner":4.0,"outer":10.0,"sampling":2.0},"description":"","diameter":"6.0 m","light":{"wavelength":"5e-07 m"}}	{"dark_hole_pixels":1060,"pixels":32,"segments":7,"sources":{"design":{"file":"dug.toml","sha256":"71d7fade5ee8d95bfd35c7a8cd4299b597dd9df8f889a1046c923e5f59419d89"}},"throughput":0.18552692791812703,"warnings":["The floor of 2e-11 is assumed, not computed: wavefront control must reach it. Checks against exact optics cover only the light that the errors add."]}	12b686f37935ecf8169d68e8686e74d80c36f7642b035d0b983a2038e2c9792c	\N	\N
25	assumed	1	fc0699fe720548373f3329cf9c8639d84905e609699b49d0709f8c70e979baec	{"floor":2e-11,"floor_assumed":true,"labels":["1:piston","2:piston","3:piston","4:piston","5:piston","6:piston","7:piston"],"labels_assumed":false,"method":"field","own_units":{},"size":7,"wavelength":5e-07}	{"amplitude_pm":null,"has_linear_term":false,"notes":["Without wavefront control the floor is 6.406e-05."],"recipe":"2cd2d14d9c214424e9b72dcabf4f01d39e714f37284f1d9562368eff9c4e115c","warnings":["The floor of 2e-11 is assumed, not computed: wavefront control must reach it. Checks against exact optics cover only the light that the errors add.","A segment is only 11 px across, so single tolerances of piston can be off by over 10 %. A pupil of about 55 px would resolve them."]}	2cd2d14d9c214424e9b72dcabf4f01d39e714f37284f1d9562368eff9c4e115c	7	2e-11
27	pointing	1	ab40518c83f82a2c22530fb541d8a8f5bb552a8d6bf07a2b409e4f1cc59eccfb	{"floor":6.590254498764523e-05,"labels":["1:piston","2:piston","3:piston","4:piston","5:piston","6:piston","7:piston","global:tip","global:tilt","global:defocus"],"labels_assumed":false,"method":"field","own_units":{"global:tilt":"mas","global:tip":"mas"},"size":10,"wavelength":5e-07}	{"amplitude_pm":null,"has_linear_term":true,"notes":[],"recipe":"e25ac28e9e8a7014932eab89d3100274e0df88b9355c385fda988c834583ede5","warnings":["The floor of 6.6e-05 is so high that a term which the field method leaves out could reach 58% of M. Where a run warns that the model does not hold, take the mean from `budget validate`, not from M.","A segment is only 11 px across, so single tolerances of piston can be off by over 10 %. A pupil of about 55 px would resolve them."]}	e25ac28e9e8a7014932eab89d3100274e0df88b9355c385fda988c834583ede5	10	6.590254498764523e-05
28	jitter	1	e84efdc5e88de23196bdf04d440bf2bdd794e9cb56456136f02b7150cfb4b759	{"labels":["global:tip"],"partial":false,"size":1,"unit":"mas"}	{"method":"independent","parameters":{"sigma":"0.01 mas"},"surface":false,"warnings":[]}	\N	1	\N
30	steady	1	1cb97b3f468a3b781a51193ae0b8f5061265629d7af03936f1a89de17a59bc9c	{"matrix":"piston","metric":"stability","reserve":0.0,"static":"noise","target":[1e-06,5e-07],"terms":[["drift",{"estimate":"thermal","share":0.7}],["other",{"estimate":1e-07,"share":0.3}]],"zones":[4.0,7.0,10.0]}	{"changes":[],"sources":{"budget":{"file":"s.toml","sha256":"e95e32e9a37f4d2d15115343dc18710a74c24d9a8495b1b5eb2be092b656a63b"}}}	\N	\N	\N
34	zwfs	1	ca43a800b0515645126bc8bcaefe406609638b2a6c4f426ec27f3d910bff0ef2	{"control":{"delay":0,"exposure":"best","type":"batch"},"description":"","sensor":{"type":"zernike"},"star":{"band":"V","magnitude":5.0,"throughput":0.1}}	{"notes":["Magnitude 0 is 3640 Jy, over a band of 16%. With the throughput, that gives 8.79e+06 photons/s per m\\u00b2 of the pupil."],"sources":{"loop":{"file":"loop.toml","sha256":"aedb0599432b6941ee62fed2c1934a119b386dd559d31efda1b91f96675aab09"}}}	\N	\N	\N
35	walk	1	6fc53f3b2d3d51b8cbdc8d35983c135c1c2ea0da057127b1a04c319301535aae	{"labels":["1:piston","2:piston","3:piston","4:piston","5:piston","6:piston","7:piston"],"motion":"walk","partial":false,"size":7,"unit":"pm"}	{"method":"independent","parameters":{"sigma":"2 pm/sqrt(s)"},"surface":false,"warnings":[]}	\N	7	\N
36	left	1	639793b9ff93e402d17295c94ca3a7e38b91b3af4aee49d4c95ec49cea66aa32	{"labels":["1:piston","2:piston","3:piston","4:piston","5:piston","6:piston","7:piston"],"partial":false,"size":7,"unit":"pm"}	{"bands":[{"high_hz":0.0001,"low_hz":0.0,"noise":6.025003013717349e-15,"uncorrected":6.0250030137173486e-15},{"high_hz":0.001,"low_hz":0.0001,"noise":5.422502712345611e-14,"uncorrected":5.4225027123456087e-14},{"high_hz":0.01,"low_hz":0.001,"noise":5.422502712345613e-13,"uncorrected":5.422502712345612e-13},{"high_hz":0.1,"low_hz":0.01,"noise":4.333647970568323e-12,"uncorrected":4.333647970568322e-12},{"high_hz":null,"low_hz":0.1,"noise":0.0,"uncorrected":0.0}],"disturbance":"walk","excess":9.872296543880098e-12,"exposure_s":6.102939662456032,"gain":null,"loop":"zwfs@1","method":"residual","noise":4.93614827194005e-12,"notes":["With frames of 6.103 s, zwfs@1 leaves 9.872e-12 above the floor: 4.936e-12 of uncorrected disturbance and 4.936e-12 of sensor noise."],"photons":201781368.10097006,"rules":3,"uncorrected":4.936148271940049e-12,"warnings":[]}	\N	7	\N
39	observed	1	0d4fc8f42faea0984039348918372b35ad8ce85c7d36b7d4c3dbba1588ee100c	{"matrix":"assumed","metric":"stability","observations":{"apart":"4 h","length":"2 h"},"reserve":0.0,"target":1e-10,"terms":[["wander",{"estimate":"walk","loop":"zwfs","share":0.3}],["creep",{"drift":"ramp","loop":"zwfs","share":0.3}],["cooling",{"drift":"ramp","share":0.4}]]}	{"changes":[],"sources":{"budget":{"file":"o.toml","sha256":"f010815295a800c4a22cef3316b24ed05fa1d32eaac7a280e056fe0d3cbfd8db"}}}	\N	\N	\N
41	wavefront	1	cc5671afb5b684ea3b99f96a6e639beabe1e58eb0ea68d794f6d7049019a6afa	{"cases":[["miri",{"target":133.0,"terms":{"static/low":{"allocation":41.0,"estimate":30.0}}}]],"combine":"rss","reserve":0.0,"target":122.0,"terms":[["static",{"allocation":81.0}],["static/low",{"allocation":33.0,"estimate":21.0,"source":"Cryogenic test","status":"measured"}],["static/mid",{"allocation":56.0,"estimate":38.0}],["pointing",{"per":"mas","sensitivity":4.0,"share":0.25,"value":7.0}]],"unit":"nm"}	{"changes":[],"sources":{"budget":{"file":"w.toml","sha256":"19651de86171d30bde0a2fa368c3b0b6e9e180114fc188dd0064a8db4c43c752"}}}	\N	\N	\N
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


