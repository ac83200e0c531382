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
    cross_allocation double precision,
    mark text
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
05bdf2b1f1313f5349728cc7190073b30f3f2c2ce5fba8b425c684274a6b0a7e	0	\\x7801ed9d89765bc991a65f05c5a3ae266510c2dd01bae431379194448a122955795cbd802428a18b8b9a4ba9347dfceef3fd919977c385c472b9c79e39e3d35d226e66462eb164646444e47f2d9d4e2f2e6e97d6fe6be9e8fef27272f3597fae474b6b4b1bf767efa777bddbbbc9c9ec6276f7b9dffb797a733bbbbeeac5bde5c3ad372b6bbd9bfbab5ebed45f5a8f97d6febcb4f76cfbcd9b576f96f79e2df3dfa3b7fbcb0ec4378f8e1fc56bfc67b4f287617ffd606b79efe8e0edfec6f69be5bbc90d7dacf40fc25fdf3d3dbfb8bebe5959e9ffb8b4bdb577bcbdb5d6bbfd30b999def6266767bdfb8fbdbbebdee5f5cdb477f76172d58b86c3de3ff5ae6f7ad4e85d9ff7aeae7b938b8bebd3c91de3ecabe0ee0355ad97deec96f2bbdee4e4fa67359ff6acabc18f4b7d46ac61ad6f1c2d9723591d0e86d1ca774f97a327d1f05fa374a5ef8addf85697f341361ec6599a8e47459e66b16a652b6ad0551215a13d5399defc3c5d017e0d7cb2d2af2fd89116ec88057bca82312a951d5f5f4c6f2657a7d3db6f1ebd50f98b4751b6b2da2e7aa5a2572a622c8b0b6d5225f0a3d75f00df2a6c77b0b0d875214cbe119d68fd5fbd3deebd7ad67bb37eb0b32d7c090bff793f39bb0161a7e0f56c7a31e8fdfb89a7bc0fd79f44627fccffbd773bf97c6b7817ba02690c7a7f5bc035aafb9b835efa17d82485adf6ae3ededfddf6963fc377ccef142a3e99f6a667b3bbe9d98a7829a3d2b1a3d8e5d3ebabbb9bc9ed9d0a3628104df6973655657f4acbb3c9cd4fab1f208cdeecea6e7a750b9bf6a06e47f61fa7939f0430a7f6337155af098fef6d524da6abc38c0eacc9cdf5a521e872727733fbe5f73dfad3307b1fa6301bc83c07e2a70f93bbd5d979effaeae2b3fa2ae8eb8da3700d999f903900f57d777a71d63b999cfed43b37d06e8e3fdec771143b5e1484b183707fa145ba98c1aaf473797f31b9b5d5898694af973cde9a924affec25d7378f361fc55af64d6be3254cafdedf0abf86c3b3a2b71c85ef813d3594486270fbf66ec60a4cdb3d5156f5b4137a528bf5a680e9f7ce27a777d73748b08f1f2f66d333038dc45cda670566575aa7c804681097bb019a2a95239b86813ca9c938839550ed7b3ab8eb21c08128ce9a5c7deedd4d6f2e0d3a15249e97375fbd3d38e6df5a476b8f761f8de02851cd8f4b12d0e1ef2015f7f70ee61aacfc01c1f4056857d3e9d92dd2fa8c8533a89202cd8f026f103a800ffb9d9d0203602b2b0ea99af531f2c34b8bd38beb5b760911620f82bcfb00857a897f357d8f7cf9796a8b251e7c37bd399b9dded9daf0bbb175d5c5f00f92a53fb87dabbe2c6c6f7f831dcecdde6f81bf723dd931dd46f4dd903f03d1367efce169a43de5f0cdabadb79bc7ecb9c7db3f1c978bbda1a96d30b5c72fb72bfc965f4508751c9405dfad46dbabe3c7fbeb3fcc83fa4277b0e21afcd8eaaefcdaeeae2ce8e8ae2cfb42775bea6eabdd5df9b5dd5d59d0d15d59f685eeb6d5dd76bbbbf26bbbbbb2a0a3bbb2ec0bdd3d5377cfdadd955fdbdd95051ddd956573dc1c06d21f0a5e9bd7433b57da2033afda0519f35a837dadc1965a5f282a31b9f25ddaa0b6e76af39c366ec4ddc22382be112a68741f6f905e574e8fab0d257a5c299aad2ee39595c7cbd1eadc8890e36b8ff80f42e677354873f55e3f4afca4babaa04ca4bea80b8a7754ac75fd716976757a7df9f1622a41c9cf4f33241773a1787eda5ef249847d6ff5faecfba179dfb45bb716d27c25d17f6f1bf89be9cfb3e927f4e8a9f47969529f3ed86e1d958a4450344c24f2f5cf4b41c0fcae920e5a18277bd5cea914bfeb857dc9a4ab1487e3d9fb0f777c4555f71a6b6ff9e3a5a93011e57f5e9260a96bb35edb456575d005e4cdfe51efd3e4e729aac2d5ddef7b1f26176802281f523a2e673737fc737b7fc3ceeaa4baf48b7db41374948e5e29a557ce13eb5fee58507e65c7239abcbcd6d6d3395f8ae91961f9a5f90ac6afec565a52b9ced29bab25a6687e89f745d8fb3a15b825362dabbec495daf8c9f4c98ff71f671742692c85cb2f6da3231574ae6aab2f03d098dee2bea43e85d56c7666ea567b21db3da9f9037b92f6b08eba70ee0eb1bd6509929ba998e93e68e2b118ede86e72859a7dd63b838bec5ca946757e51b568500cf361ce69b048926c38ce7234e911baa7c110b31a27de4d2fa6b7a7d71fa7bdc91dd47c5b32cfad2db5d86ad3abfcaa9171ba1547c61498aa9ee4c3221be6593a1c8dbcaaaeb2a5ed5f50317592baba9b5d1847c462a23aac7180458160c5591e25519ec7451cc701961a75c0125f34608dfdb82810ac3429f2641c15493a4ec701961a75c012b137610d02348a042d2ba22c8d46f97094969354ab0e6022e336b0008d3241cb4771c601a3182659054eede6c12522f5c39beb136ff110a22f9199b3abf70e7b7662114254331a0c618fc429f230a00e35c26222d272fb0d3f37ed676944f9636c554458fb76acb22afaf971767b777df5c7c8ca85d30d89e8cd447f9ecf7eb9bbbf99f67bf130ce57a37835ce8e87f15a94ad25d1ffb40642dcf7939b2b866aadf45bca71eb70dd3bbb464716a9c3e46722319dc04b8979bb2611fb1e55f9b6c75173988f466d73491f7dfbae37357a63aff938916a8d4da86a14c511471ee4f384c5431e9f0682663505348e8a416febda467133455ba735a3b8650567ef99e5edef4b0bc0cf938b998e10ff2e48887b86a52de0fe86fa3783a5bf800933159436abe370e261fa47321b09851ff9f74acafea69dce169c1db74c784c3e952cd93cf06dab78ffed338d76c27e3dbbbb3f13a33dab7d0f33e5f38e3e6f87135be3dcbd6b2dc2d16f4fbfea242ca950210450cf55a376e2c5f06568fbdcbb98b241f6eeafee6fed50f942153726b733099397fa510ec0d3e6be3ebefa7435bda1c6817ebc99fee7fdec667ae916e8953e1d5cdf696287567cfd0919690685b09753f45a4587b6aabd9beb4f7c79a32f2fa73f4fb5651ce9c7b61934f875ac5f860b0f4914feb6fc88022362b16dfc9dbe6e5e4c66975ae5126ddfebf3333b43b757ff0715bd627cc0fc93b5fe30bb3803ddff8c68fd05539993ab54babbbe9b68709b76d2e6ec59ea74c106e90d04abee5c25f5301cab1e4bd14425d3d6f9a7d0be61c7dc8c57faef467f3858e60f5afe4e6724f4b777a3d5cdb86abb13daba93df4eb2b653480944d36440af93b5d7453feebbcf55abddd04a3dfa96719f8e9ec61cfdf8f70fc3957eb4ba133fa12fe0cc0dec6079c7552a8fb0ee1cade9fc1080739e3d58de8dbdc6dddf8d9f96b5cb95fa137a713f42e557cb3d6bd91cfa5eb2b65758e96147e961b276e84a8f42af95d59579c8e23a1c8d53c44e51b0854651c4789e2e8f06cd6f665764c19d3d96b9ad2e4783281db32f8ec63464ef50151020eb6d4749340a8df77caf08ba3489c75992277192e5ce8adbfce67b5de90ffb914d715d729ebdfc031c675277830fc381cc67fc51d95b40517f2311b636e3c71b4985d8b7a1dabffd72717e35d83b7af6eacdfedb97ebcb9b5883d1baf9af5bea77a1628909d5d84c7cf16b8ae3fed236ffd89ef42cfcf17d68b79d804d8e17517f3b59797cf4fa0de68067cbcfcaafcf126754d9a24131c8b32c2da271140ff3221a16d3d5080bde4e80b5e55b19c0ade431801ae0ff35d6a706ecdf2da7032de6284da388158ecc581e0d571e7f9fd852be00f8d2edf4bd17432ff5f3ea7a763bb5ed7037745d638084e97b06480203244f58923906b0b5dc71954a92ae314000ee1820291940d394e4d3b1325c57fc89752a19e04d68593b2836d4fc37d2b9dfa0733f65d1eba7cdfa59c01f7565aeefd7bfefa9f19e1476596238400cfba5c165f351f23892e13fd87656571776dc008a6151f6be286b7c2d87d0fd7565e549adab851dfd8619063adfb3157522a5be16e542f693c6100f349d8370a8791ef05191c9de1c99bcc102ba255c18b14082153b1e5a7b6fe838ea9e676b00deb6c17a065a3172de0792dbd3afb95a6343ac8fcc492da8d7c45d9aa298c219705c9639c1930e9adf5ae28e86cbd9204fc763b4f7613c4a46a3c4aa0c4dde75168d83bc43a6d06d26f996f9465e8ceefdea01d524a1f4d7dbbb9bfb5369a94c78830fc3418224e48f96244c83244caba57f1baacd4942aedd9084fcd74bc250b164c94dca36d3febbdc56fe35e588c23f856acdbd90aaef726dd2696393ce5701601241fbda4e68ebb7da6c6dc778d091e5eb6ced75d64ffb3bf6b96ab51b5a55c4b79332302fa3d220a3d227f43527a36c963bae52a02407db66f54300ee64545acaa8b44b46a53519b5672d9b43dfcbd6f69c19e0b0a3f4305b3b74a547a1574dc9536deaa836e650c5ee9044f1284b12c6f374391e34bfb5a8968650ed88ed242e929c7fe371dea0da8ea28a6aad5b44f3d3e540ea816ac380d228198f3200f3ff6e38f52f7e30358ad5a9aaa4d8273a4e5c9a7ae82ed9c6502e35ea949bf63732a3dcf4f186d8ddab836f43b539cacd8c72f9afa7dc50b1a25cca36b3b087539cb287f34f2415e299fdc101f3fbd06e3b2bf7f0acb687975f9fb183887eb768100f324ebd69968ef37192e669a14d1c603b01d8966fe636f1cc36f112d276b6e237f1f25300fe02004b3f498f7ea9bffcbab95d3ac0ae7140c6043d0788874c4dcd9e30e9390eb0d532469344f6fb6e6d970ec01d0720c0ec1aa2bfab11ceedd2da4b839afa26b4fcfa1ec6b2fe6d77e9ec81bb3493af6f77ff7dbbf46f9a61a0e43d5bd12fedd24df5a2b54b077c5464b2374726e52e6dc4d2dca5adfd5776e9e60016ecd247f59178f9863f859928eac263a1380907101afd06d9665d8ed5c9b8b523ffaac1d4649b6c3fcbf757de11c679156cf0d1c499ed7ea8946189dfe5da91e4de52ca34ddfe37eac2ad6e33a4e6461ea460ee5a689393dc7967ad9a5bcdbb6ced9ddb4c8e03cc6685b7d9da5b24031d546291a1b80334a2b16463732cf88fd91d57dad22fb02d967e057529cd49abb0f171d22aaa19bda5be559b93d2b8e5a05ff05f2fa543c56a38946d16414a53ac9316ffb89356f8e3fbd06ebb28a5745193d2e5d7678597d234c0d92202da4e68bbe56b39a15c98502e1b6e174128979f02acdd00a062a99d82417bc92b138349dee209139993bcb6026687e896bc01b893bc452979358c39c9cbec4a941d859635fda18055ba8ef3e82c30405749c4f9cd1ff4d5d8edffd821822e1047a11c2cc2bc359f2a14e2eab02e03f21c53f03110ba2c2415538c644b693245bb6ec514101d8e5aee782f570a540399678c29ac95a7796fdf7997acbd736690e300b359e16db2f616a4359802734707533877178ccb77f7b74bfff2178c6dc14a77db69127d3939310b9d19428fcaf3b6337d3a2386d9397fe92ddb7d9d19373ffb1f66d2dce7aa0906341be691391ccd7e96d3d1f2479c8e3e5eca9de684a9631e9235eefba9ae02f96536cc434c7d78eff9bb40b35696e3d5d71e57376a6aa6cbef3fcc4e3fe0c0c16f67b5342324c66abb98aa57373ba659506798a6658b6e985bcda6b9ee0cddf257ac756426ced2465a2b3003e7fafbc9ecaa7eabc750ccce2923b3b77b9aa9b39a04c6e649afb26398e9b36661c52879757f796222cc2ca0a16f5de39a25fea632c752d91bbde9570e964d5b933e446beed2800a326b62a5d9e21ff4bc6dfda3eb8967e10f991efd1503b565522c06691ce5719426f9b8e036482a221aa8cc7ac3c1b8f53f30c877bc2d0dea0bfe36be29a5e473e8f379dc37cb52b86a7f8395622f7e824dd158e1258d828d87b99577bb0ce7c0e0edc68f0f965fc4883971ceab5a7fce98182372b362847530c32e55648f4347df3f4ad4e2751895e44d393200f60f630e7dfc51b3cc96b2ab76e32e206f00c2b9d5192899279f8e35124cd606fe307e1ce963a7f16f29ae2184333fc25d16351a3bdb5c312c86719a172cb36c74482bce2c1976ce0c8d5f06b61a86d47c10e7c928cfc711e89179d3634820855c59cd5a6840583e4f3ad0903cd9f5263eb3ad79126da3c1e0ed26424312d0a0ce461176bb010328e2513e4ee382db01ab1bc5034cb53964311ae5f16834879230c2264a18e5612294985d2c18cb17a204204289c162ce42097fb3b8ce807a8831cc50c279b5c923fa90d450c26f006df18f50a27fb8b5ad50c2872646f850c308bf1661c4400923fcd1c208daccf3b40323e9935d363d8dfba5ba59801183b79b0a2369c0883aebc288d58d8703282529c04a3c8c0a0eab7641f6cda3c02456abad0400bc7f980a230dcbc8428c0044183158cc5918e16f61c43e1da61e2368d84d8ce8435ac308bf61061d598511fe71524bbf07e322c24c9098f1990f354cb8e234cab35c4687f1284fcd4c2df1656542057fb450c131eb79d6818aecc9ae3f3bdba176012a0cde6e2654e87cac49bf5267e30cda1fc019058ee0dc21c01b5635ca0649ce55f668988cc770f91c26c2009bbcc1200f3361c2ce6a5fe50d800813068b290b13fc2d4cd8a7438ea0fa683ec08dbb0af4f1a5ac86097e2384b6f84798e09fd52673f0a5c91c7ca8a1845f3047a10d05cb0e16cda818e155603b0a654e5ef1470b253928c93b50923fd9cd3d77a89f05283178bbb950920794a8b3910887bba47192cb5b421ecd875637c630128db01425a321ce0fc51c4eacd61c7730ca43d90de9e5215b0840841383f522379cf0b770629f0e738f13f4e32677e8435ec309bf7370c23fc209ffb470a22f4da4f0a586147e2d925814399cf0470b271c089e171d38299eecfac3cb4b75b30027066fb7104e7462313651675d12cbeac6dc0d65d150cc9c14d92899c389d59ac309a33c2c84138e59d585eb42890510e1c460bd280c27fc2d9cd8a7c3c2e3048dbc89137d286a38e137dbdf16ff0827fce324167f809cbac8e24b0d15aacf3526fb7894a6c334674bc7b7c5d8c38a24b1f8a3850aee299f8f3a50317ab28bffa066f152dd2c4085c1db1d0915a3800a7586c44ae34114a56c1023c6017758d5187799883d238d731c7086f312cb6acd6182411eeaea9b4e1e8209800813068b294b62f1b730619f0e471e1372d1e9b4d0aae0a78b9edc0876f97b3448b851c46b08dd108b672975287214ce1fad65c5b0fc7cdc5e568ca0e327bb5c1adbb2aa1339a0a1229d5e4fcfcf67a733e722b16fe05e8c1f73bf51e05654a09d0d4779161ba91f58e9ee586b3e0e6bceb73c4d926430626b2e46593c4cb54b58d584db984cfa5d9447c538afefd726cd5f5badb93567068763adf9f8416b0e1064e031ffb0f46f0de4e18219ac5bb044e7c25b092b2f17a65dfd4820a2882bf784b5e7ae9e39789256a15b7cfdd55a7d99f39e638d6e1d1658ff68f804b81e03d65b370a1cd017d1d090304eb0716759128df3dc749103570e28a101805e0ce97334cc70051bc419adb891ce72748643573fc6fc9015dc6964092e08495d9975a870d5e670a1f90042d8e0cf87b08000091ffa5708718081d13d1f1787d28d129db241496228e1473c18c7e3026c70d5ae1b91f2d0a058168f12fe6aa30423ca7314ad0e9444a0240a28516f0b5062405f44914d6114e3849122e87470103f1da8fb3f433591a1242a51c2e7083fbf31e34e70bfc08790338f5062f59378801ac174e214d78e18a35ea9cd7a9458b57994301f40184aa287a104408612fe359418606074cf675d013bdde2c94a40496a28a11a3a478c84c037b2c8a35186b21ab844074b3bc8b9f01fa6b1173c0d9ee3fa024ae68ed4e212ced4943a3965bd2d40891d585f44b1a6301aa6a331018b387540200e25560e28434979ee1644bc34c67934e03f5afee1900b6e5062f5bf8e12ab368f129dc3233b8833f8077109800c25fc6b2831c0c0e89ecf7ac4a170014a54024a3243093f98da28ce5101c14cc46e97c814abd383607894f0579b4b74ba8ee68ed74209e76b0c951e25ea6d014a0ce88b28f15318c7c38c9d218ac65e705939a00c25e519dc46854a0d4a505d39de497b1546ac7a3a1a4462799c97b88d6579e698c4aacd6344c7f0c8cee18cfd4118019061847f0d23061818ddd3598f380d2ec0884ac088828777558d4bcf5cfb789a1518a40a1c220246ac50ea91aab531a2d33588eb905b9cafb1df7a8ca8b7051831a0c0d61420f6311ed119e7381c321c935839a00c23e519dc869cb295b30566e3d1984b70d9700edd185b1889e63112a6d23cfbc9e00c08135b0f3b88ab3fc308ff1a460c3030baa7b36e011fdd3b09e74561a4308ce80c398851138b189d6594e0770c3ee8694f103c87d809b329b474c4a65a073e3864cbc7c9942b1bc5027c18d0175166138016123c02b31c2dd5a1c38a8164e828cfe102881f0c4e341cc4edbe1b5540e8b0eae314bd364eb12560ac6246f3e8b06af30ca2b37864877186fe20060190a143e3d1c66e8081d1319bbfa0042bb400b3fb6da7b19e5273c43563fdde55efd3f5cd99cce166ad3f3a25069e1f66aeafc77ef2cdacf6df2b4a971f66b577154e27b7a5edde7db999bec75e4e2db3d6bf995c295ef8395b5fe9246c567a17554a9159e675dd203866962798c1ba3123fc89eb601d45defc7f71f8bdbf93ff365edb34d83005bf9925805b25fe8ffb8fd2b9edafc915e06e27ff7f24a5a2cae42e588bd82d63ec3a82ffcab22fc41a96e18f8d38d1f26bbbbbb2a0a3bbb2ec0bdd85a8c3954677e5d776776541477765d917ba0b618ccdeecaafedeeca828eeecab2b958c930102e91418e775d28e93db473a5704270eadc0bba60d8cfff2691945ca329f499cbdb6638b6bbb70daecda85aa5c7fc86e95d72417d19afbde4720f7dde79d16feebe7a75b4bdbc11ffce4562d6e2d21bb18cdc892aa8d147a75bd13484465cce6ee53e6d1f1bb19ced010244d7cdaba55b83357137d02bdf22bc91231bf11f9ee6d50a276b1b7252e01b57b24f39a6d9cd3aed7a3f2e7d5be2a151ebdb1f975cbc0317a5d79fbc93976ed55c48dd7ebcb6ef5640576c6823075bdb3f70b5b4f682eb629ce66d7174e9f6676e817f5cd252954eff8c4fdbfd56cc55b156f3205e3bc0bf9d616dcbd9be8d0e1bab837f10ad1d440ebe75e02202f6d78f3777972b487d03e83d159c77be3667a2fdbfb82a969065237e4a042e83dad06a108ecbd5b9f310912cd98a81fa18977af941f02ffffb5d2dac415783a6980542252ccf7941d81c6a5f6df4e1f6d0258b09a5383d819ed62298b6e0a1d773cbbca8452770ec0e510b2b7df36f082089de27443897cb036b6f6d9af0fbe506fc8d42e19f726a34d73445169b97668d1bff6f082636ef77b717b2266414186aee2fe2efb051860b5d024c38cedbffface35673fa0afbeaaabaa6f1b89682848225da67ab28056a079abc6b2afb88ee6c89811705255e14b23c2d588e840825ce8dff4b9d0f57efc14226b7765c32f3b0f685514b2f788af7d7a0cf25699597fd53161e705ad0bc57d99acbd7471072e502388b1e4ef2ec6b426ba31f6c22659db77e3d4f571296c92b5178984812bd245724dd8b88a46f0266c92206c92b5031c68256c14d8d0e4032f185bc2c69f675df4454dd818a4fe81fe09c226f4ba957c177b022132a429306a812fa5a77ec0dffea37a5049edab13181e7c5b6008626b2226301ad5a129317f2d9a038111a23ce60446521718f30bf5db0586a5066065394d74651fb0d400144b51a87333b12e819b93af7073c0457dca0bb81903408d9b931637774cbfe2e6441b6d9b9b43d7fbc9d32d1b7dc9bbacb81346e59780e49d471469e719f66b9fe6b899736d6549d059c20eba6af7325d7be93c105db041e0e6f4efcecd4129491b4a49b666fee35f514a1ab5ba9512b7026ccffbe9dabe5b01f9349472225d7b8163671f370371c5332b2a951257b19213699013e9da01fefc92130a2e68b19753a05a72c25b595c04444d4e18a4fe81fe097222f40a536e7c71559c529206a544ab31a794086a4bc6d4c2389e87be0255ed3fd2844c69e43fb5af4ec6f8ea6d192388ad453019d3a8ee654c2d1a031913a234e6644c5a9731f38bfcdb654caaf4236065818ca17847c55fcb709229c3896ebce77876f311659b942dea82e21d15b7c518e130418ca55f1163017d2f6aabba408c6135ab89b1b425c63a56b8126346846d3116bade4f9f6e991a582e80fc6416292514b5c5186e302da5047b5025c65a61275e39c9d65e3abdcc45a0047196fdddc599292766d0d299603f5bdb77e394db4e2974b2b51799848e2b52144b4d3971152ba19305a193ad1dc0df123a8ae768f15ba7d0f1a6c45d379eea246490fa07fa27089dd0eb56562927b8c5344e33b5889ee7a17e25227c184ceb34e3a618fc8cda8243105b1331c1e1a1374e33b520160447086e99131c595d70cc2fd46f171cc6d5acec02c1615c4d719bab09f1095c9d7d85abc3dabea84d790157637cad7175d6e2ea8ee9575c9d752927a1ebfdece9969df22aaea6ab455c4d519baba19d1657e3d6b354c52698938f6926f9da4b1796e8222a022be7ff18acecc62956ced7f6dd38e5f755b272bef622172bbba2675654ea0fae62c5ca7960e57ced00fb8158397f202b7b47af5d379e8a950d52ff40ff04560ebd6ee5152be34dd560651f9622667b1eea57ac5c0fb1a87d753a80afde6665059274b172a3bad70134691f15012bb31216a736c7ca459d95e717eab7b372a10d1a77ad05ac4cf18e8adbac4c704f60e5fc2bac1cd6f6456dca0b5819ffb91a2b736e907181357156838ee957ac9c77b172e87a3f7fba65e69d8a95e96a112bd35d9b95f1faaab3f25ff0ffb65469e57d8c23912fe440e62862bef92e11adb296f8343ebfa7115723243cfd4c5e1b4bdfa3e42555021fb5e4c0b4b4a58c3c64b5b1fc95ff435f83fe51996a3d45fdb8f4eaddf69bdec6dbad9ded63945868aeaad3329e1ebc3aee61497eb77dd0ae58658c336578ef60f3d5fee1cbede3ed76c5908a0ef2777ffa549bd4f3dd4240c63996b3d62d01d93088817057314abec35de17088d1879cd1213dce4a9fbccd83e13f29e8c1a7581968dea075a90ad458eb1dffbdf2179122963c4b7f8304454c0af7424bc4e4b36bfb247c5aa58818084bd86493b7bb315dad29928776386959bbbb9ba92edb9c5b5699de08c7a17a4aa06a69a9ead2dd86d092dab253b62557a32aefecb6fd0c178dcf6a854a0d05922dddb7a5a492434e7525e0dc73748cf30e395c2585d3d52af451fb6c04b239d7002b5e57839062706bae0106e2ae067cb61eb65d839a459721692577e60ac865aa82672ac07dd6fe372aa2b4503e6fae6f9d734fc35bba74d0a926565aac9af3f586c5b906d839ba862ff38706b335d760b7bb019ffd7ccd76da98afc546ec3848b5820d171ff34c05e57cc7c4a1145992e1c5daf29c814c369c674903bf3a4799c068ced79b5ee61a70c4ec6aa093a79b6f30168515dded6ec0673f5f6b509b16675c87df76c1862b78a63185f916a384dc79249fc1a1daf9a5d462fe4bcf9230160eb85d83e7b38d6573aec14e77033efbd906991e7ad8ed6ec0673f5b6bd098ad79bcedb8ae6b051b8face0990acad992de6f84af29a676668be65b534f9d4f4203b5a552d444ad0b52dc9c6b80e6d0b53a52281c6a83aa5d4db6b3c1ae6fb0ed7aa8cd09db8243ad41aa156cb882676a11263b96dfa71c40f1f85857825127373f2038e533a1083e02f6e439b11e99347639e2b6ecc77ec8c3b66d3fe9ca7c1b36ec57c894b61b353c179c8deb687ffde5cbe5dad87cc61e746672f907cf8e6fc8e163897ca4c3da49d6d6683d405c0676584cedbf769f586bbdaed6eb8ff23ef5dc5ebbf1d0a63ead4fade9d6439bfa1beb5ad3ed8736f53e05b5a63b0f6dea734cd79aee46e6ab1c5c46beb6f0dc0bd5966ec1c27b882cfcf8810bef7dc237c260bed6b4b6f0bee9d6439bd616de37dd7e68d3dac2fba63b0f6d5a5b78df74d725777de8c263c2ffeac2078824991b3e6ce163ef0abef1d0a6d5c287a65b0f6d5a2d7c68bafdd0a6d5c287a63b0f6d5a2d7c68ba1e4bcfdae46d93f71c0bf08c389d567a9892d4f6a6931b1e11b829bf92e3fe6ef2febd7f3c8230845a00cbc09e4e5923ed66aef70d8833e04f79c1aec7ec8d55a0cbe02391ce83684d1d5c4df52a82d54577ef5d594e53cb62eb64a5e5cc65f37452d5a50755264ec67c73c783147793f2f414722e6e3027cc0a662da8d109b3d795fb415d8882074e702623e5f7b6a0156ed1958015185c409b1fb0db2c822bffb9057009456b82e1ccb8088c3cef168021b6a10906fe5804a633b2bb132e7793736074ade6162bdca473d9d9e85c17c0ad0fadc54a9ece2f5609d7b9be74a02ee1feaf05777eb14a30de5b669e0212ec0d2d30f38b5582b10373e9be2a45d574bf8ee171c932b75832debbc55adcaab558ba816a0c2fed58ac12aebbbaef1c4d6bb1d2a7f38b5582f1b7fdf38b95b6172b25b3609bb24a30f6da4cb958f5cb86a08cb6690503f31c38d946dda22d6ed55ab4acbd6859c7a29570158edd49ef599bc2b28e452bc1f8abcff945cbda8ba6748ced452bc19825a3b2e5064db6bd5279c74ac9f4e4566a71abd64ae5ed95ca3b56aa84ab30e9ce95cadb2b9577ac5409c6dfd7ccaf54de5ea9bc63a54a3066ae2925bc99e4aa9702d813dd52b4be87e3bd99451a276c0bc3ac03f007e9d6f7705e361fe392b825094c45af03f027d3d6f7700035034b09a0ce1da620d601f9435feb7b38db39cb4c45322e98abde3e9ca330bde85985702a0ae72517de552611b1fdb5be34ce1cd12cef1ab81de309e11c11761e11ff4f3c1511472e1bbb1de8b1b90d8738d4e7a9e23ed35142ac551ecec3d6903846b251126b455690d0d08e9534ccc8a2aea316814ca3e1a8303b0904a97644df1339419af56122ff2e8a36dc018d66648d88c8e51b1327482a76624ded8866ad08b6c8b22199ea2c3f9d6b06bd6898519a0fc7c46e131946daf68ce8503bbb59b38c5026e2a952fcfc89a472cda01235235b00650a28cbe2f1381ad9f11702b0760ac5cf73d2f48f863e47bd1da5d40ed300e97f593382d632ac22d60e7c5b3bf26c260c3127d0b15c4dcad48ed0cd8cf41731711284feba4591eea77699608dc8cf492c5e584c95a91dab95273aa347acb73bb84aefb36689e258097a202cc8cf4e45b48ae23827d53ed9064814cada699052f7ac15019843e25094b997442eb6282a53337043fc04d3ce49db98129660ca9fb5a227baa34ab594520c6945a072c1300b96034b11990dd40c52b0666345b26543121e44e5181d99008d5c328996993c8f89d0eddf2ea077f04278654ab0924feb6fef1ad019af06440c8e81029372b58210d4579ec6043212b5463c2121416e628e4848024398bff0c2ea437a6a051d582b42c913be43ac917fdb604365f4351ae7b1a23fe31191a0249a562b4f21844fc11be47028df1dd8501139a56027d2d6332d91c250760662e8ac27c889802c02176919a8436534821d082de3730c61e24c89b9df93064128644a2064080208a4a1321a416c7012b95440b1f259aa95a78c82481c52f64057e4ebf14ba132a25959a2381db1b07408a76929f42e81968291134f45602b06ce304095d10a6626d6951409845c1262298ed66305d68a38a8b13deac08c435f46190938c945005897a820f361e2e982c90c092e879ec2430b1b2a222389e40cd4428e5b1ec848ad8d171d235245a4301c86b93410ae9e3c501a13d2378c52127a4284648eb6e179aa206b8eb04f8e4b2455189e5105dcabbca4d8bed26204c96b789e2878a61111341e295147205b957138227299a85902b0913c8c558d3c4d8c08b88ba1afac3e29230a094f9694211222854052234f148484e729ef5744c8a340b42a1b0e1013c41c9377890400841daa51ea89821ce76362ef19b8c5b01ba5ab6c3818e55184ac8ee06fe5dab1469e2620e6442f2a409ae59aa74613c85698914403c47bf2e282c82ff524c194e036503542fef8d553190635c804310234d2fc20a1d4c851042b9392915d51936385d8bbe11945907e45198ca1f68245cf25ab534711d8d3795e04dc4a2e079255990590ada78e06a06aa665499009710ca08d06c6606a48882643224b95ed1ea92301f80dfe1ec7e44f66230b8d8c04400691f49021b99384358dc791c098dd080bff90f759f272e246018855913b7b155b0794a0368e02c684b867a057995ca240a12a63b586043813234b782cb2399328491d058ce1474688bc509479189d5100b2859584aaa9a0f5a251e628808f690c1f2bf4360b04aa32c80636810a210262d818a91a390a601b20b70c829a6d3f0a62556534223b012195ecf60c14d252234701a24ff2b123dfd94ac342a80c5660d1480cc1e012b6a744c8cc3c052058081e1e8da081b28d1100919bb64b68bf0021363a4f00b182ba09df83a6cbc523b2928e5870269241d8080048d416c2130444c62832de1fa9562f73428148590419748a2e92c0651a9fa78878c4080bd41b16b25c3ea308b65884236206c64b497161ad3c49246cc06c30fc5f6dfd8c26886147958002795320e31d196be58942e2960d06715d5b40230ae20cc9a7460b760ce4ab49d5cc5305a97819400109922fc25385ca24f7d9df109c0958cc255b9957eec902098de427b297fdd13752917698545a0e5b389882a485acdc93056432628b490a5828f094ca6845303a0bc222a206c634562b4f17297958d862c80082f4087d195d904b0731a73c1b4aa00047a895270c2293b94c4244a243854646186c1146d444bd272849a63392a2413b0cd840aa92f04582ab1ca05186a60aee515ae01404950dd05306dc4eb0b4f6c6bc1aa05186e8954c3fe84628732203a12bf7a401c1b081204220d13042a30cf2a7c338ea881d30b056ee49835d815d130623c354e07c95493d1ac2f2a4f280d19100ecbbeaccd306c40632a01b94c3c0fb2aa3193a0c092888534dc464a45353334f1c9098789c0d1b320d8334e2800ad9eb0af66b5397479116bff0d4816c42022a9d059aa16fa6327a831079e3499c1e2efbd4ce13085aabb61a363ca086764620487a588c4435ec790810e2a1d5cc5308fb0d6d94fb9bc45ba199a310947fb4595400742f349442345c781241bf64bf644354b07468e66844e360ee4a1f4239e251882b3c952042596966acc4dea19da312fa81079102a205187464c3f4748262470e34d49b217b4f68e7e8840d1475c79443d355236df7852714745ecbc74fb870354e472968fba9b40e5eb1e02fb4086be749057a4366c60833d21885fe1ca9e8c8350601ec3de4b04061b17baac2134b81f001ab10c4a81aa823162db3947dce50963c09bad7483db910c9cc4106d472ae0a1d3a6a311d06be02454813a99f92c8234f2f28d81006a3645b0b44adb282007c24909e30933cc93cd0f591a71710c0660234fdd777a8325e2bd01b5b6c26ec02c3f240b03ef204236582fd09dd9a5d2fb4a38cac18084fa4404c6711e2dca3697de449861d17e92f3d8ef6a12165115b0737d75277f94f90f4eb234f316877c8c2112c8876189a51361ab00f12af0fa2c44aa9c6220c8e3cc5a0e03001e8868d2510b6ca5252040e49590fb372a56a5a8c35f304834864bbe6940abb043c8c285306764813590f7f714eb1ddcf1a7a8ae1cd3452c621bfd18eca7152c6f4c891afdd05c686ff5466ed3cc1b00fe9dd366809711ce64719f893c646860ffe1fced760c481234f2fe482196bc78275ab815296e00091485023d2a4ebd8995a0dc74630caed08a5211138cac681b45546823586c0e981231afdd999dada19c1d04e44c46681c61f70bb31a60cdd8f2d1f4d42a2097546196a6ca463a3181ad2405b17d32ffba3281b407c2c174d10bd0c86661284634f2f1c73206db40d29517e61548620542d4f1e9db528731ae9d88908d4bf0dffa79a3afeb78ffc494d6e3b78fcf2d3ead9f5a7abf2b2a3fcb2d673169e07788dad5f5edf5ff1de971e2ac3192a38489943104397ebb49ca04eccc9a6679e55f63ae39a0258b13357de5ffff01e62acf19f717d0ffe4d3bac64e94eb4031d2edddef3ead7792f296feb779c25ad667ec7aa28b7803dd8a4e6fd84f16f0f0630cb68b0ad5133dc31367d1a9c59f2b920040f29da3f6fb7ff8a771219e46a5e5465e2b6d0fb575c955c2ef4dabcb8c1d2bc8e81fae72a29846252dd771b5d477d96adb3fedcc27940ced1a7695b040fd533e6078f9210b4e4fdbaf8e21632cc2d84ea95c1d4f684fa490145ae7c5baba40999cdae31425e2e528139d0345138ef6642dd6e1c068f2948aa8ec4ad0e47954e08c186bc2d9799ba331cdcdfa0a2afb8601d39a7a706626c7a471d4e3abec0bae86a6178e82a98270aefe68580a8624920e21df37df16c1485c7df77e4c9d2c281f94dedd9ecab7705c546732b888f55370e9c719ddc3b4d1c90fca5b5865ff1037bd1c401895f5aedbfe21676dc81039bde71070e7cc13c0e7cc13c0e7c417b09bd87d99e1c2cc223285a3f995cebdc94cd7193f72bab18c57df80a379987d79e4cb32d4cfa02b6e32637edc966dca0e5afb8b43d9769bace4dcfe7207cc5c7ed854128fda95eccb5ff8acbdbb1f35669b0804def58801bf3f62e6fc7ae8bae168687ae82f6127a50fb22a3ca496edfbd531db074f0a89843a4f7680b55f6bd4fdc5710699947f73b58d2fcdd5ecdb3e4ab3986c0adbf9b25dd35d3619b25c93ed42285aff8efbd6eb2e4ebb9f6f8ed758d20b8f3bded60499bdedb0e96f405f32ce90be659d217ccb324057f91037ff9a0e96da99bed6dc19df24259f21ed4965369e7e6fafe2305eef983aa1d9f2cadd2cbd9a5e52db27c4a356dc1522abdbdb2327b08e1fbf04e79fd71014ba974e49e28af7fb7f44a9b7af27d369553a265580a9e86966009477abe5b7aa5f016f6851f8a7bb3353cca4a2d7bdd80644e673cdd7b32e521d5295ae4e5a52575b2e70d9a6577fe69765abed672f8d2c9392e92bdd0c99bb9129edef52faddb8307be953d640d24b9b034644da9343422e6f86a77c2ca2753b91ed1bef43129c338b671027a158be7488de203522c55dac1f1f2cb5728867c27b245d9b18778acadfce1e92af1e60b0abfd39dbac59f6cbdfafea0d1b29fac2e6ab5a889dee859d4a69fac10aa3d956ebe602c2b2bdfbe8ebf3d8aa93690bba74dd0ad92bef1ccbd5e677698500516c2d66ca1ff8c252d69872709ae4b0312c413ba94227baca7667628251b904ae692d6cc3594ae5436547e18af17eabbb5b38725c2c1056486643065806347729bb978aabe0f8d537c4e4d6abf7c443e04feb3b22060eef3f4d63cd2c3bfd3bf26a9d0d5f59a65fc692516baba46a19534ef88fc0a196ccad5084ab15be0b0467cb525d2cb171ce1f5a2851de79aaf629fddeb016eb8d63f244b8408298e2cf8442f1813412416b37d0bec04d85f6131ed662544da2bd149fdb990d253a962399c6280bf9f7cf7743ba978abff2ae1ad06cbaf44e2906e56ac559f67c546619b156b854d56ac15409f75eead95b458b15642932e566cd4102b26e2b9657796de5b30bdbd46ab96a46916b6a6572f6c4caf5ed09c5ebda439bd7a49f7f49a3598de1b4d6fc5cd6e0eaf473e1f4b4d1285939eadca9c24f2fcbed039ad5b1249d8b847b7f86bef59f359d517726e7fd17e8ed62700248da41215996c0ad4dfa056090b0f7afd8736e8b702fdf60ba01b2fee5503f971e93b749b6feb2c6052c06702738fb4c825b67c94b839a6df385d13203667f7162e1cd980bf9b3ca927def2eb52c95aa1b029b0e62498b8fc2021bfcc81e159217ace89b77a751ea1fa8f279011f27d2c61ee21274574f03894096ec9e945823a104e109b5f11d4544750ebf95e978c612179550453f9657df3a841b922dc831292cf36d7a4ff5afd0639763c586834f10a70b6834c6f6eae6f643174d1a6bd07ed217ab2e7af6c3dc3467931bbbd6333ba0b2f8c299ad53f3cd08bfa1827b13c90c84fea0b39416fa61713bdc5f57b7bd62aa89d4219bcf35a23e1b5303df8d578084a4f6a970535a5d33e3fa83fed95666a7cf85e29134663afd407b7b0402bdd532b3ec4c3563b65ca4e99d677ca943774dc4e29475d0b436e29adb5eaf33b65a3b0b595343a6a28ad8d568d9db256d2dc4aeac0bab792660ded94697da75c30bdbd5a8f73d36b16b6a6572f6cee940d90f5e9d59b34a7572fe99e5eb386764a4d2fec946dbc1ef9ac42b59dd21bc5366c55e6764a9f1069a147f27fc34e1912eab92c4f8d5d036afd4d3b65dc104d95e00b3b650343d5fea567b4973eda4e19f8b1c141bf4931504e419d65dc4ed9097f376dec94be4eb5530a850fd92953ed94866776cafcffdd9d322ce203774aaa6ba7b4565f24af8a60ba774a7fc03d28217d65a76c92e3c29d12707fe55e87ccd7bbe87f65eb453be574c26b965090df316f7bb10e7dc5afdc3735aece7db35e50db37ed33fbe6afed5dbb68db6a7850452ca31f0632e1ab31a1de4daf6e236aeef465d042c5fd98635e99659c6c4fddfb64566dab731bc976a3b0b591d40b1b1b49bda079e4aa973437927a49f746d2aca17d32fbf628ab6d14c1dcaf6ff3c61d9fc46a614046f74681746f1b772c0353877147c99aec001590d96ca810866ee38e1f99de8b4737bababb99dcda33ae1e4e254635c1af89d1456709f249bd6404ff68c69db05681c4f73b099fafb6b47a3250c61dad94eeea3b8d3b73e11add461e33763714574f3fce42585ec97a96a37a27cb29db943d7761af0504a015ff11c223fd35477fcd2b46ebbfca79e5cee9af8a04ead25f6bd5e7f9b251d8e6cb5a61932f6b052dbeac95b4f8b256b2802f1b35c497b91830587a164c6fafd1aa6de96914b6a6576fd9985ebda039bd7a49737af592eee9356b487fd5f482fedac6eb91cf8855134b4ab924216eab32a7bffa845c3e19d87c9c58b758faa2424746f0b547fb8bcd31a515ba935abfa8607ccdd29334f4d76a20417f6de0b5d22acd41c5e9afdd63fa92a5a7eaa55be961ba554f7b9df077f386feeaeb5482b7236bd69c2486cb0f72e9af8667b48fe257e8af7f3fe9fc57597ac2223e506a535dfaabb5fa22793d009566e929217d457f6d92e342fd15704d0d34a87045efc5e4e6c3fdd5f46af5e5b59e5b9f8e7e66d7e1a9c210987f7339b9f863146c420fdb7af43ceaffb1fe6a3ab20c40725d332b91bdecbe5023eef1568e8c4ba5ed6b72f5b977ad2c3eda4c3f4ebb2d4d9ad79cc6dcea126df74dbd5e4d81d6e7bf7a44d2a2ed9abab1a59777e70d2dda5dde6f50bdf242d0c3af76af5a6ddd448dbf325f84ed62c1165d543bfafc16dd286ced61dbb5c2c61e562f68ee61f592e61e562fe9dec39a35b44517df1e15b53d2a3858e8dbbceaec5fa2d5a3b8b644ed00edee3d0a44343560e5482c3560247a901e963bd1a9cea187664305ef960d1bf7a27e643b42655d75f6702a09ae09feb5aa732ed539ff87539dc35a85650c5e31b6d9956746be3ad599ea529db5520b55671758ddad2f9bffe3ff3b2eb2ce6df3b6f4917581e1ebe6c9c73bb4e7b31b72595dccaef01556c6c85b922796be2efd9e52342223918957567821570fdd119c20247bb3cb09096506bdbdf3de1479fbd9801a5b4d9cb78189d79fa6d38fa493b90640df44f289f33ca6bfcbe9dda057693320e4fa135d91626b02b0ebded975eff61a5189909ef46e289b9c20d86d24d5950170289cf29ed84f83de110fea4ec96fc33cf082e666e1c374e69d506e01f7e96ad00b4e374cf7eaf4e2fe8c9b72ab744fb39bbbc9ecea8ee49a9353126d7237645de3ff4295de0569bdf00690c5454ba297cf063d7b128d01bc97df0f0b5a8e8bee66e7e7d39bbe0df77cf6fe9eb494e6947df7e1fa762a28021a6e315c57b62133a1ffd012599a4f5032bd386762dee98742aef2cfd5fc53f010d266d2c34d87615cceec1687448b57d7dab335c7d999566460f97474ec9e71e1c52dca6de9c9f472c2c3446c2ce6cc1496e74c3eb8c969a2a48d1ae8cdfd953c8e56a8678e4e553d3b9dced7320fa8cd5a870d48418a099ea5ab89aaf7b0e5cc53e4bc6c4cac039efe0456287c56cf43457abb95e80fa246155e4f1884f3f4d173a80a5b192a025281a63c2c280f7dddf1c435c0fc2e32622c895d277e8618ea48e1527264c878ce94b80a82862cee5081f0f26758cd0644ffea1171452a129fe501cb0896d400f3bb2878dbd4e2c514256281a57a3c821113df43300b8110c49d58449dee7f5663a291899a230c49d194c990a00c1bb30efd690d34bf590c0281c8294984be024d19b22c040385dc02996e150a2eab5831b0202402dc08f04b09a707a8024fa5736435a0fc66bc0a3f227f53443c14c15540e573940e88ed25e250af4f12801ab3405bfa3e20f29087a909f323b446590f89875004b0246ded8179a91b05af1e1378a6d83ef245e831f04dbef296b9f22010a4466007015a44e900da1510e7c547e2f6141d49b8bc5f0b9cd4eb0fa52b1f4731568c2261cdac18812263e14f9fc12a490e88a5e2334440c097de53cf07bcc34a8c18114a047c13e2a3f5c0a36f7bf67e7a650a6ec90587eb47c77b47a6f596bca05a3f4f2ef0a629b3a1f63ea21c7ebc94967c82e33fbdcbb36db37acfbb41e68e618c155e3554d2baf79e39061aa76011ab3507b8b9096ede5fdeebe6f3e7a997c8e2c7f38bebeb1bcf3c0a23813b08478af57836f4467011112d4c967510e3644416138bcc739616150aa1b33e62a8d180a8b69895240e9760a594faf20be3a14e052013e94da458e140c15072e852a0a55224109ba9c0e710b8255e03174a9ec4fba50501474a9740401501657e1c14f1982621a4fa484601d277401a62338641b46ca2f4154ac040c018c3e03b5c4910254162044413d2a9b06791b3de2772c32060907929f2ce45e7e89e96c834bde462af569333823c0a0432d2a51f0545194c4974dc9014150aec85a21906dfa331d1ea0c025e6576446f320a3ec328c47891e9830831c2fb148c67a3a0c88f820c0b443bc1873eb848866ea62003b64413eb480c266149d0a282af0c2b94310e22d878460b5e43c629fa4f4cac611081a760272897116a35f8ae874815524cc01f990d880bf4e3a0c88d83a062c2ac09290b31a2e27be6b6e1f897682cc53d128f4e30a5e2ad6d1c942113097d551018528e085e09133ef378b982c0154449303511670c83cfa381ded4b53582b3080ef3c3a0c8860163128a0a4585440012114c4d92c19ee445aa3308de80e691750928a627f9502079108892bf04b1b951f099514856d00f61fbc4fe4364d2d0c5d904aad38962dff91740a2502b8242155d471614045b190448178c02a910f12c6f91804ba59221105a08659924470855462e832fc5f612a4a67d80cf19216d4a3c0040a54cb148e06dbec7caf340085f462832d19d50955f0ccadc62b402c8903dcf9c2e500a9e2a5c02fd009d051d03cdeace1c797d76d1e01f71abccdffebac7767dd4006dcc7af2d8521fd8b9c55b0b962bcdea9b476f642c7bf368840fdb531eb4b394a0ff5ca5d7fbe76f48081a454a0b0a9ac9d8f5e3d2feec17a7824c50c2c8c2e71416b4a9bbc9c905fea8a66e5b6cf8173a1dab53d6963b8185bd32307ad513720feeb500cb4b5b388f0465a6b9182cf2e10d9ae2d5e4ea745aaef3dedd5457c7a6e5bc9350f7d273698bfc827a66b6274de96e76f759b590744b445b9ec3fa93d5ec2c3a59251e7db83a8a4f4f56b3e82c9f12d78e7e72222088a3a5ed5f3e6a95ea20f4b9389d4ea667c9f9eae9241aafa6d3b4581de5e3b3d5e9497106458d4fe333cb9d882c29c7a1eef5fbfce6fa7f4daf0667d6074cbee49cb8ed5a0cacffd1b00ed72d1dedaeaf22c3d54e3f4fcf9188a7042d921602ad06a59200e349969d9cc0312488381d4d4ef56c717e4218ed90710dc7271358f9243b8fa6448b6b4a5ae0f57b5455ed316642f009e75508712f1dcf2ed915df1e6f6a0f14532d5569e88f87f15a94ad25d1ff546dc5b3ec4f6f6f392ce8a74e24ec979797a2f5bb0f288e37d38fd309470ff7a0af95fb33025be6ecfcb348dc4d56d9b5978eaecfefc8722e601bf6e1c3e9ece367925016037c86aeee2ff901130ff27eeffae3f4eae3e75f2e7a6c4983acdffbc8063bbb5df5d0c95b401c67efe367a679a52ad180cbd35b8316b18709dced7f5e4c2e4e3f4c2f05938f439b8288c321dc58c446a26fb535b28007d8f866f68b150ba1218fbfc11042b5e943725641bf0b9d726ed10d20edeb2b72dadb2edf9324b1fd8d33c5e4fdf5157a3dafb62b627a6437beecfbf6b754932baf9a581f2de2b060aee4e48cb8f933c5d9e6e3d3d1e87c426a93e83c2a2653343b94afb368949f9d9da0e11553829bf97076363e3d23f7d069549cb8051079ec4f383b9d18b35866e3f3d9f4e2ccba15351c85970a6c72fae217a75f7baf2010cad008c5827d94273f99f4303dcede2b64c112b52edd7296c10029e80ad0a92f9cfd2e8254e4cc96f72efbbd24ee7dfca5dfbbf87ccda933d52a45433bd19c9c3cd9928e85f612f2900a733516b274a7799c9e72ce989e9ca21d4fa7a8be537e4c390aa0f8e6d1f46c329a4e6316693825bb9282d4950b293f51287c763e19db4825001aeb601952bfbe0ea2958a63362c51ea1147ecd239ce124f2b09169bc9c574adbe5afa68ab35b8bbbebcf8f1ea2c3f51167a44c0343b2d8693697acaf63549cf4eb353b6b293c9297b2b496a46d1f9389f9c45e3495e4cce4f944c6674524c4cc628cdd552d896d6ea7e6d96016be9ea7a763bf5d811a66b64ad64579eac7921d79d28c567c2488c7a17a14bf7dd05a73b1f18aa7406a1c01651e2a38e1dfd26d21bd29ca4e728f413d28a91a788bdf9644a022e125225d3713cc9f373a2bd4fc6a7d9193899e4e7d3f43c3e1d9f9de7e9896147c9b1ea346cbf6f1138f209bdbdbebf399dfedb3d01397e1cca8ad544a67df902329df4535e2c8fa5d3eb9f273733db93a06b2b70fd0d10523f5e71943b4d4767e7a393e1707216a3c40da72763a6707e969e9f21a8e3f86c72763a3d21df0c5c398c4fb2f48c13fa497e7a32999c1beb29375685a9393bbdf8c9aa708270267d2db17263d57166bf9d282a71960dc33ab4644aa2df4aa972aa8c0df974c8184fa271745a9cb021c4d3f321e31d4e27e7e06ac2d673c21144e9fb46678c9de425f93907041b454ba6288dd6d2945d956b89bbd9e402669e5ebdc7ec9440300887cb093cec684489b55ab8f98ac071b8512aac25b7196865ec27a6b293d9054ac01f638d4a89afea6b63bf9127cafe8e394b26a13bb69e612413595dbe2bf9559d6eedf73466139e9262a2381d9f7394d649f574342d2667437484f3c9098c793e42ac20684e1224358af7d9597c7a3e9e42c88e19953cab3959fbf2654244237ae75edeb82df521ff4133d7249d7261a7d9c6de6e87d75215b0b36a259bec7cfabd36f1534b2f2d22b450b6e3eb3b76298c72ef6792e22ea4cd12e7bb6fc18aa685a4dc02db8e27ef9d606334151a24f4a58d4941d79a2e5033749a0d5b0c2d74525d7a009e146a1492fed7dfebd073d8e1bbac0ce5cb075afd6a70a2111d79659f52c9a2c1a9cc634883d3cf528c7627d4fef1aaaaf0954cda0a2008636dcca1f6bd3e0785012c1d6ebd59fa0b6431bbfa787f772ba2d870be209a4e7b709aa52bb55956236357be3e35a7ecaa8a0eee350097f7e755596be6c10af86fae52edc0a290af1a10bf02a50775ada602a71e56534f04b76bd6ac8375980faea92741db306b86c13acc07d7d46b816d98358b601de6836bead9b236cc9a41b00ef3c1352de345450b86a39a25b00e53b2fc41359535a35db3a80c9775985faee9e95571173578dc004ced44e3a859b114b5d2dadd4745b21620518d9d27b1ece4e19945482db759c7c95553d97f6ba55dcc226fd75a95f6f89aa5dde36bd6698dcfd4c1bb9bfbd33bee1f820be5dc38bb6b758d5776a86abc25c0269377d7f902b34ba72b57b1046a04f513671d56b48ef85f55fbb99d2717039704af03ff75d59fdb017431f4a40d5d3bed83ab3fd7eb4a5fa89eb6a1ffaaeacf2d3fc1e2c1c82ed1581931cb83abbb341e8babeb60d180de20e3391a6855b79c205f184cd186de4d9281c2543d088cee9a6dc6ecaed5cda0dd755b8c2a09e9eea5e7b8b356d4c992b5f2261fd60a5acce727abdb97d06b38dfd596a256da9e7fada87bd2b50a7ea6feb5ba6fcc7ee53467fa2abfaa817fb90fc5e47f03b0af5a76
10ecf17b47415687f16dadd1ba74b00b429f4c217feae7ad8710dea62908c78e	0	\\x6d309435f8355340c72f3c2ba59329400bb21b4b2e60f13dbb66ed0a0bfa5240d588f22ab2871540da4d0af4612803be163a86afc06c5340bd15563ec32b0640320f9ff4ea1df1bd26341980c012534087be075d5f731940930439b4f7b1d53dcbefd6c9584053406c2d216a46712c40d63849a108911c3e608e7ac7a1bf534068eb568c7c34f9bf47ddfa306b5ddcbde811f2badcc953408c132c8d869f1f40968d617823dcd03d
1410734972aa6daf5c8fc40abab7007293961ba3efd4031cdf38c82203d0be2d	0	\\x956479e17ffdc53df81b9eed94a69c3df81b9eed94a69c3d00000000000000000000000000000000
14a3493bd2da9f72a1109351ff49ca51b582fb764937416f7b0be879c9be726f	0	\\x00000000000000003dfba6fbccd2b33e07ede2d628197fbe3e2b9bb02099953e10ede2d628197fbe3a2b9bb02099953e44dcc8831f7a313e6f90ad686ed27ebe2c5fa6de86017e3e6125c0d78b6b953e0aede2d628197f3e392b9bb02099953e000000000000000014a351e99f1d7dbe
3643d71cb5a8adc733139cefe80d3ae3091882c886d05bd7f64968450b4ecafe	0	\\x8310df4f6f44113fb1e316fa7e44113f0000000000000040b1e316fa7e44113fdfb64ea48e44113f0000000000000000dfb64ea48e44113f0e8a864e9e44113f00000000000000000e8a864e9e44113f3c5dbef8ad44113f00000000000000003c5dbef8ad44113f6a30f6a2bd44113f00000000000000006a30f6a2bd44113f98032e4dcd44113f000000000000104098032e4dcd44113fc6d665f7dc44113f000000000000f03fc6d665f7dc44113ff5a99da1ec44113f0000000000000840f5a99da1ec44113f237dd54bfc44113f0000000000002040237dd54bfc44113f51500df60b45113f000000000000104051500df60b45113f7f2345a01b45113f00000000000020407f2345a01b45113fadf67c4a2b45113f0000000000000840adf67c4a2b45113fdcc9b4f43a45113f0000000000002040dcc9b4f43a45113f0a9dec9e4a45113f00000000000010400a9dec9e4a45113f387024495a45113f0000000000002040387024495a45113f66435cf36945113f000000000000084066435cf36945113f9416949d7945113f00000000000026409416949d7945113fc3e9cb478945113f0000000000002440c3e9cb478945113ff1bc03f29845113f0000000000001440f1bc03f29845113f1f903b9ca845113f00000000000028401f903b9ca845113f4d637346b845113f00000000000026404d637346b845113f7b36abf0c745113f0000000000002e407b36abf0c745113faa09e39ad745113f0000000000003040aa09e39ad745113fd8dc1a45e745113f0000000000003340d8dc1a45e745113f06b052eff645113f000000000000374006b052eff645113f34838a990646113f000000000000344034838a990646113f6256c2431646113f00000000000036406256c2431646113f9129faed2546113f0000000000002c409129faed2546113fbffc31983546113f0000000000003240bffc31983546113fedcf69424546113f0000000000003d40edcf69424546113f1ba3a1ec5446113f0000000000003d401ba3a1ec5446113f4976d9966446113f0000000000003f404976d9966446113f784911417446113f0000000000003940784911417446113fa61c49eb8346113f0000000000003f40a61c49eb8346113fd4ef80959346113f0000000000003e40d4ef80959346113f02c3b83fa346113f0000000000003d4002c3b83fa346113f3096f0e9b246113f00000000008043403096f0e9b246113f5f692894c246113f0000000000003f405f692894c246113f8d3c603ed246113f00000000000030408d3c603ed246113fbb0f98e8e146113f0000000000003e40bb0f98e8e146113fe9e2cf92f146113f0000000000003840e9e2cf92f146113f17b6073d0147113f000000000000374017b6073d0147113f46893fe71047113f0000000000003a4046893fe71047113f745c77912047113f0000000000804340745c77912047113fa22faf3b3047113f0000000000804140a22faf3b3047113fd002e7e53f47113f0000000000003940d002e7e53f47113ffed51e904f47113f0000000000003940fed51e904f47113f2da9563a5f47113f00000000000037402da9563a5f47113f5b7c8ee46e47113f00000000000034405b7c8ee46e47113f894fc68e7e47113f0000000000003040894fc68e7e47113fb722fe388e47113f0000000000003440b722fe388e47113fe5f535e39d47113f0000000000002440e5f535e39d47113f14c96d8dad47113f000000000000304014c96d8dad47113f429ca537bd47113f0000000000003240429ca537bd47113f706fdde1cc47113f0000000000003440706fdde1cc47113f9e42158cdc47113f00000000000033409e42158cdc47113fcc154d36ec47113f0000000000001c40cc154d36ec47113ffbe884e0fb47113f0000000000002440fbe884e0fb47113f29bcbc8a0b48113f000000000000204029bcbc8a0b48113f578ff4341b48113f0000000000001840578ff4341b48113f85622cdf2a48113f000000000000f03f85622cdf2a48113fb33564893a48113f0000000000001440b33564893a48113fe2089c334a48113f0000000000001840e2089c334a48113f10dcd3dd5948113f000000000000144010dcd3dd5948113f3eaf0b886948113f00000000000000003eaf0b886948113f6c8243327948113f00000000000008406c8243327948113f9a557bdc8848113f00000000000008409a557bdc8848113fc928b3869848113f0000000000000040c928b3869848113ff7fbea30a848113f000000000000f03ff7fbea30a848113f25cf22dbb748113f000000000000104025cf22dbb748113f53a25a85c748113f000000000000004053a25a85c748113f8175922fd748113f00000000000010408175922fd748113fb048cad9e648113f0000000000000000b048cad9e648113fde1b0284f648113f0000000000000000de1b0284f648113f0cef392e0649113f00000000000000000cef392e0649113f3ac271d81549113f00000000000000003ac271d81549113f6895a9822549113f00000000000000006895a9822549113f9768e12c3549113f00000000000000009768e12c3549113fc53b19d74449113f000000000000f03fc53b19d74449113ff30e51815449113f000000000000f03f
399fe6efc3e9228053c782bc487cfb8786784579dd32e75ddb13bf5be750e24c	0	\\xc72f3c2ba5932940d588f22ab2871540bd15563ec32b064087be075d5f7319406c2d216a46712c4068eb568c7c34f9bf8c132c8d869f1f40
3a104d6d088bfa63c019881ef2a0b58041561f8125c802ab6a8d5cb6e14f2212	0	\\x00000000000049400000000000000000b919ef07a376db3d00000000000049400000000000000000d1634721822fbf3d00000000000049400000000000000000fe1915128334bf3d00000000000049400000000000000000b3f4d5c94e96b83d000000000000494000000000000000002a7645d89850bf3d000000000000494000000000000000003d7e2c8cac2ebf3d000000000000494000000000000000000f35b0fe0ba0b83d
3c767e6062930333113ba0d2d4eb4b99f316f2e897107e207f6d32b0c728f02b	0	\\x04b1acaffa8539400000000000000000f81b9eed94a69c3d00000000000000000000000000000000000000000000000004b1acaffa8529400000000000000000f81b9eed94a69c3d
3d637c5bc87492729179fa9baa2a7fab3864543697764ee9d515935e88770ca3	0	\\x0f72617319ec733e2a7ba9c3f73b47be2a7ba9c3f73b47be9ab8989b1a5448be593473b81a6247be2a7ba9c3f73b47bed07162903d7a48be34188b95fac31f3b6d243778004cc5ba3c52108888a855be2a7ba9c3f73b47bed3148fb8de4e583ecb9800ef744f3cbe7c2d364284d5fbbdf8f20d4a09bdf13d8dbc307885f0eb3d6e51be6640d432be5895e4dbd2742e3e474d8e2b76e522befe80b373aad8123e2a7ba9c3f73b47becb9800ef744f3cbed3148fb8de4e583ed2d6a197f0bc32be616aa1948b06e93d2fcb086403bceb3ddd9f2caa7cf6f7bd5295e4dbd2742e3e4e4d8e2b76e5223ede80b373aad8123e9ab8989b1a5448be7c2d364284d5fbbdd2d6a197f0bc32be716d6f6c2fd9543e9148cd8704fa32bea0a337db1a8af6bd88dd82954304083e7f840d1476fac8bd2fac6d4505fa283eef9db736b4ca263e593473b81a6247bef8f20d4a09bdf13d616aa1948b06e93d9148cd8704fa32becc13f3602f64583e8ce8ef0b3b663cbe368f145b0717f3bd495f9403e9102ebefdd5b933c069223e278439a45057133e2a7ba9c3f73b47be8dbc307885f0eb3d2fcb086403bceb3da0a337db1a8af6bd8ce8ef0b3b663cbed3148fb8de4e583e7051be6640d432be5c95e4dbd2742ebe4a4d8e2b76e522be0181b373aad8123ed07162903d7a48be6e51be6640d432bedd9f2caa7cf6f7bd88dd82954304083e368f145b0717f3bd7051be6640d432bed3f04b049edb543e40056bba4958e5bad834994d4f7e28be939ffa4e070a273e34188b95fac31f3b5895e4dbd2742e3e5295e4dbd2742e3e7f840d1476fac8bd495f9403e9102ebe5c95e4dbd2742ebe40056bba4958e5babc663b72de2d423e9b149e19b4b2f4bad3d54265e940e73a6d243778004cc5ba474d8e2b76e522be4e4d8e2b76e5223e2fac6d4505fa283efdd5b933c069223e4a4d8e2b76e522bed834994d4f7e28be9b149e19b4b2f4bae5c7ea36b41d443edcc641a82068f63a3c52108888a855befe80b373aad8123ede80b373aad8123eef9db736b4ca263e278439a45057133e0181b373aad8123e939ffa4e070a273ed3d54265e940e73adcc641a82068f63a0629586c80e14f3e
446308bdbbc0a4b4bd66ffe604d1095de4f1b85d6f9d5adee5a7e67397639432	0	\\xe891a0ca850b2940000000000000000018bc8ab8b621a93d39a211312f703640000000000000000019bc8ab8b621a93d39a211312f703640000000000000000019bc8ab8b621a93d06369d1130793840000000000000000019bc8ab8b621a93d91fab9fb0b673640000000000000000019bc8ab8b621a93d39a211312f703640000000000000000019bc8ab8b621a93d1b2a25b0587d3840000000000000000019bc8ab8b621a93d
45200025f1eb7cf7914ea9565b0fedd0235a7ba75c1f773c7feebd26a35eff18	0	\\x000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000d9e7368e1c1f514000000000000000000166cf4409d4c53d000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
46bb0cac8ab7801ded4692e6f461bcdb613c6eb40e43866542d0c4484ff7552d	0	\\xe36d3f5950e1004100000000000000009fad1dfd5f40573fd83e795e32900e4100000000000000009fad1dfd5f40573fd83e795e32900e4100000000000000009fad1dfd5f40573f15de14753e80104100000000000000009fad1dfd5f40573fbed6aabfd4820e4100000000000000009fad1dfd5f40573fd83e795e32900e4100000000000000009fad1dfd5f40573f9a5e8728487f104100000000000000009fad1dfd5f40573f
4739b8c4d7f670c618e3ecefcd10d53d38dd1e79bdc1a59f6aaffc9cc08ea3f1	0	\\x7503185fbb7b813b455bda7a5e197fbe345bda7a5e197fbe28e910a93d7a313e9a4c49a0ba017e3e3b5bda7a5e197f3ec3718bb665bc593b
54714779cadebf8ee5373a02fb1973dc60cbfdecf6dd4d69f3e5a51fdf9a7cda	0	\\x956479e17ffdb53d00bf1ecd51bda23d6db7cc3abfd8a23d62b83ce90229aa3d2668dc1db16bad3d916b4d39870eaf3d1091bc6159d9b93d000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
5d481bb8e02b18c318945e82abda619a97676c7e81f80dd7cd126ccd20068e0d	0	\\x2d431cebe2361a3f
613984088ea99f1c7417bca8f755c7df0eefb8b356b438720fe1f1f4ed0e48db	0	\\x0000000000000000000000000000000000000000000000000700070007000700070007000700070000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000007000700070007000700070007000700000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000700070007000700070007000700070007000700000000000000000000000000000000000000000000000000000000000000000000000000000000000000000007000700070007000700070007000700070007000000000000000000000000000000000000000000000000000000000000000000000000000000000000000700070007000700070007000700070007000700070007000000000000000000000000000000000000000000000000000000000006000600060006000600060007000700070007000700070007000700070007000700070002000200020002000200020000000000000000000000000000000600060006000600060006000600060007000700070007000700070007000700070007000200020002000200020002000200020000000000000000000000060006000600060006000600060006000600070007000700070007000700070007000700070002000200020002000200020002000200020000000000000000000600060006000600060006000600060006000600070007000700070007000700070007000200020002000200020002000200020002000200000000000000060006000600060006000600060006000600060006000700070007000700070007000700070002000200020002000200020002000200020002000200000000000600060006000600060006000600060006000600060006000700070007000700070007000200020002000200020002000200020002000200020002000000000006000600060006000600060006000600060006000600010001000100010001000100010001000200020002000200020002000200020002000200020000000000000006000600060006000600060006000600060006000100010001000100010001000100010002000200020002000200020002000200020002000000000000000000060006000600060006000600060006000600010001000100010001000100010001000100010002000200020002000200020002000200020000000000000000000000060006000600060006000600060006000100010001000100010001000100010001000100020002000200020002000200020002000000000000000000000000000600060006000600060006000600010001000100010001000100010001000100010001000100020002000200020002000200020000000000000000000000000005000500050005000500050005000100010001000100010001000100010001000100010001000300030003000300030003000300000000000000000000000000050005000500050005000500050005000100010001000100010001000100010001000100030003000300030003000300030003000000000000000000000005000500050005000500050005000500050001000100010001000100010001000100010001000300030003000300030003000300030003000000000000000000050005000500050005000500050005000500050001000100010001000100010001000100030003000300030003000300030003000300030000000000000005000500050005000500050005000500050005000500010001000100010001000100010001000300030003000300030003000300030003000300030000000000050005000500050005000500050005000500050005000500040004000400040004000400030003000300030003000300030003000300030003000300000000000500050005000500050005000500050005000500050004000400040004000400040004000400030003000300030003000300030003000300030003000000000000000500050005000500050005000500050005000500040004000400040004000400040004000300030003000300030003000300030003000300000000000000000005000500050005000500050005000500050004000400040004000400040004000400040004000300030003000300030003000300030003000000000000000000000005000500050005000500050005000400040004000400040004000400040004000400040003000300030003000300030003000300000000000000000000000000000005000500050005000500050004000400040004000400040004000400040004000400040003000300030003000300030000000000000000000000000000000000000000000000000000000000040004000400040004000400040004000400040004000400000000000000000000000000000000000000000000000000000000000000000000000000000000000000040004000400040004000400040004000400040000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000400040004000400040004000400040004000400000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000400040004000400040004000400040000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000004000400040004000400040004000400000000000000000000000000000000000000000000000000
618a875bea001d775a2ebe64dabdb64b95f26eec2bd90b059e28afe98b9f5747	0	\\x000000000000000000000000000000000dd7e01af94ffb3f19488f93a289efbf0dd7e01af94ffb3f19488f93a289ef3f000000000000000019488f93a289ff3f0dd7e01af94ffbbf19488f93a289ef3f0dd7e01af94ffbbf19488f93a289efbf000000000000000019488f93a289ffbf
63b2dddc8b9403e80a764732c424fde6d3faf1d8ba8d1ae68b46b43e038c43a1	0	\\xc4fcfda5885b84400000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000c4fcfda5885b6440
65168e3aa5b51aa9dbd426adbaf930a6ca36675e796bf43bc6a0e0c77c32c689	0	\\x000000000088a340a3eb3e89dd3f9440a3eb3e89dd3f9440a3eb3e89dd3f9440a3eb3e89dd3f9440a3eb3e89dd3f9440a3eb3e89dd3f9440a3eb3e89dd3f9440000000000088a340a3eb3e89dd3f94406a4849a014098940d9d3bcf67dfe84406a4849a014098940a3eb3e89dd3f9440a3eb3e89dd3f9440a3eb3e89dd3f9440000000000088a340a3eb3e89dd3f94406a4849a014098940d9d3bcf67dfe84406a4849a014098940a3eb3e89dd3f94406a4849a014098940a3eb3e89dd3f9440000000000088a340a3eb3e89dd3f94406a4849a014098940d8d3bcf67dfe8440a3eb3e89dd3f9440d9d3bcf67dfe84406a4849a014098940a3eb3e89dd3f9440000000000088a340a3eb3e89dd3f94406a4849a014098940a3eb3e89dd3f94406a4849a014098940d9d3bcf67dfe84406a4849a014098940a3eb3e89dd3f9440000000000088a340a3eb3e89dd3f9440a3eb3e89dd3f9440a3eb3e89dd3f94406a4849a014098940d8d3bcf67dfe84406a4849a014098940a3eb3e89dd3f9440000000000088a340
6c3ca3b9eb545f5f1a312687401fc61062a4790be00917d04bd8b59364db4882	0	\\x4ab920899231c63d
74994f0b75dadf94d26128172f910aef2abd3227e62cb66fa2883faec0b28777	0	\\x3e536f7d235b0a3f0e28acd6ff45033f2d35c3b594bb4c3fda7537b744a2513fe669f09509bb5c3fa203e0a698155f3fce180f4f70ef603f380ce49a375d623f71c15c213a1b66be1f7f8ed78d77f63ea1a853407f4a9fbeecfca0b97e63a0bea0a17c22da45963e41338f174524a03e485e340bcf7880be
75b1cc6dd7b536dd219d72875814ca1ca30949478fcf288dc8d008a6535f9b69	0	\\x7801ed7d0b771b3792ee5fe9f0683d544232ec174971acdc9148ea6151942cca8fb3e3cd3d94d8b2b891480d49d9f1dd93ff7ebf2a3c1a40a329796676aeb3373939161b557815ea01140ac07f55aeb3bbbb55a5fb5f95f1e3fdfd64f9857eee85956e65ff71fa315b079f279fb29be562beae059fb2e56ab698075137583ece83b053a955f6a24af7af95e383c1c5c5d945f5f8a03a7e735afd536fb2ca82f5623db95bfde9bbadb3ada88b7fe2ed9f9ab50f9541fff872d0ef06abdbc9325b0593e934787c007270bf5822d3ed0425379bc1bf058b65008c607113cc17c1e4ee6e713d59a3fa1a01d6b7409d2ca981b315e0eb6072b5f844d9b3e0e66eb158363e546afed68ca83523b466975a733a595fdfa219a243c1643e0d66eb55708d0eaca88cbcbdeb5bd4f479b1fce56ab1f8859a74b7987fcc96c1bd554223385c665f829bd9c747ee1d3ab05acfeeeed0b2056882ce5013511b0adfdefeef2dbef21f189f0443793c7f7844a7aa5f30d68bcfe8dc3cb8ca826c3a5b67d36d1ac4144897829cd5f93d25ed23298ca24613d016a00744d4400191d224508f4097935fb2397a26ba2646850a6d037691adb2e5a78c0ac4a7c843e947d9dd34b89a5cff1280b7eed5507e788ca23012034825ec88121eefa8f177338cefcd6279ff78375971abc326e07b9a3174eb28fdaf927fbfdbea6f4544881e635725d398356d071f1e9bcd693ba886f8c52dc0d051b3452d240c030c22063acbeb406a5ec750d541b87b3627d6829bc9f57ab104ab3f3cdccdb229f52c84d880f7961f6773a20d7de6a59daad20849b729534df8d11286d99c39ea8a248eb8964b8f91f11daa5c833ba90ee2bbc9fc4bb0ce96f75c1f10486aabbdb337a34bfc7524f68464e4642b067f42aa966055165df19be46a6fd4af9e1e8fcaf26dff04e17abaec79964d5790fe2928cb759040d889541917545e55b3b6a9252891246d5bf00011e678ceb400492221e77f660a92ce5a412b65d029abc917c8faedecfa96c94932f4365b4e67d76ba61ebe37510fdcd0dd1a6ea05e09658c7c361104f5ed344d98e2e899e540333e2c316e733586a42b55caf3ca98cdaf17f70f77991c2310d44cc1e7e719742355a0c94c047bc7a9b52047aeb1a216959312277612b4bfc83ecdb2cf36f1bf30e959339121c9250f497fad8caaace6b77f185585a1fa0e148fe4285326a1b07e0894d87069a47a4e2753e811681d4ee920451480cf1e4c5ab7a22dde5f2246212db44fade985f4f366f6eb1ababd1644cda8550fa37a945e36a36e9876e3e4df2bbf018d4451183f6d4c290d25ec937e18138b7171f8b8782405d0a7f437f319250fe8b750c6f83aa02fee0b3e0ee92357a947f499eb3f201c538ad255f87e45df5acd9cd0d706b5302478cee7a7f479c9b487e5a3c14289234a1cb0e5c0d7197d1ddf3f2c56abd9d51df5f09c527a9339b1196ccc7fd22482351ee9325252c0d9a7df39d1f1157640034a9dd3a80cf08be54b28eb5d926016e39a48e0513e5048cc07068ee00b12f7438522d5b981a4153cd08e184d71913417c75622588b0a7c65254a357d6a25be17987ba468ee67cb1975977e8be20399d44352b8833e1348f49952e2988cea017e72f737f44ca13cd13346fb9351376663aa833e98eaa70fa6baeb83c95e9f302994c6c65f4554e4ed6e9d6e75308ac28694d913378365485c204ab375224add6441dcfcd408321d85746636a9cc86b24fd60457e540bfbb5befb73a6e773015c6ff341556986f08f38dc024e3793c1ebd39dd1f5cc809c9766da47ebddc151cbc2d0ca84a360caa2ad3a06a810e284f14f3b2899f8addad8f9f76c31a9a787e71d67fd3bb448b2e07ef2f75837bd4e01e1afcfd70909348a7bab4d38097f57050dff9fe74ef7db1a80dd5812bbb604da73a9dea56a7019eea346c43750754dd815b9d4e75abd3004f751ab6a1ba43aaeed0ad4ea7bad56980a73a0ddb50dd115577e456a753ddea34c0539d866da84ece169db1d3a96e751ae0a94ec3eceaa4ac28c61f53ffc6d43f2d460aa4077ffb6522054881f440bd0c1d88a6e94f6a66a6f228482ddcfea11416f142ce16419a5a19c2157e9f4bbc2a5b3615b9bfaf86f5424fe42c0ee0ed1f8c920a78e3ad5812c357056024556555003c24308dd1a6795d51d5923d1c297d4f1a6d6f7f5cd54a0cf3a268fbe56e356c44d18f61f3e7108a592008ad546f02da94494a3bc944536d5ed2485fa285bb28a08951a06acf54b5ff041d1bd69a5ce6b951e63fa158b16491d3953f54b76965b5847ac45fc36cf1b70c931663cb30e95457db6880a73a0ddb509dd200b61dd4a96e751ae0a94ec33654a7f5add53b9dea56a7019eea346c43755adf5ad5e954b73a0df054a7617675dfbeea562ae08467b6c6ecd599381bd3adcd93d8927cd65cb604a7a867374f694b8a51e35606b626b8b2dbd604d7c9f8f43cd7c9503add751c4d03f861313ff5a4bedc75120f80aae6c40e884a3194acd31663dc6c1b4d542ad44dd5f034d9a9e37043ba7f26ed3443cf9059d4ca802523a7331b825756842d7fac3b1d54ad667d4dd1c092a66878795334cad34dd12ad8d7140d2c698a86973745a33cdd14ad9e7d4dd1c092a66878795334cad34dd1aadbd7140d2c698a86973745a33cdd14add67d4dd1c092a668787953348add1469361cc6f54cfc1d0ccd7af9fcdfc1d01ca197010e821e27bd1a284130170565285fb936708a91bd7197080ed6532b0507ddb7607050fab4a628ae1b1c2cb8b8ffb1e58332b8f9f2c151baa4d8eb708b89a5441cdb4b09079934b7b5ae70e0a4c18d2586d319ff4a43b5502e099c3cff6d564e4d49ce8dfaffc54d102b1887847f185a3850b52db635d61f865678d49ea68a56b03e93a281252645c3cb4d8a4679ba29da10fa9aa281254dd1f0f2a66894a79ba20da1af291a58d2140d2f6f8a46b19bf23fc9d00ab5f91bb65c387645efbe5daa6d6fecb6f46e6777d325021628f064b2c2fe4c8fb6acc6148d42dbe40ff83b5f07d5c7f914c11dcbd50af126371c13b2fadb23601413c0db75f9c69bda9ae49d3b55fe9f5641f6eb75b642e48288a8e09dbc71365fcdd6b34fb3f5174a0f1e50c723f6fd7e7e587cce965436eff19dd3173e7887efede4ee91b6cd7873ef7271972d27f36b4ae0dd3dda35a4165e2dd6b459cd7b7c1793cf7adf5355cf9b7b6a6b5025f2169fde1fe4bdbdb3cf73ae9ab7f62eb2bf3dce96d93d2882b2796f6fb45853ddaf9968ebc9fa914878c15f8bc725b76b4c5fe7828ecbc567c02f2945ef1abe616c11fe432be92004ca5b9d881d638af3e0a2de516aef6e32bb0f107824c606c8ef29f94cec4852045285b75b01a04d44de3bd36e52e983abc97d94baf03f92c755b91dbf0fc572985c8b7aebd1daa3e947dbb5779d9f4655fc40ce1f6887036bd1779d7a3fcaf3f2b6261806cd509b463274611877876d92dcf1eb8b4bd32d5caf57c77177dcde45058c24fe657f32f6d3a945627b115e096a9130cac3a88686ec4658bce22f3908c2fa30fa116d9168baf3d4f051752890d4de9b5cfc53e1ef15b930b918554fe1b2e5dd9bda6984bd52e1e4a8e9c20634975533934b95339fbba132d7eddb565e5f34a19e868d562b8a5b69124671daa1395dda08cd249ade75d41aff085d944124d563fa9d3b80797715fbf0bcb34c7ba89d90a391d46cc91e3cf630484255fb31e8b4fdb3316c6f55aefffdebddcdbc713c3e38bb387d33dcabf69091b79e8587f89dc2d304e903a11fd7deb578a0c68047e020855668c4bb1671506c7150ab8e023842858683778a2507a962e49027dd615ac64149779ceea22d434212ff5a1ca48a32382846c3250751581e73102813173988a93714489a27444c0d73902a5c701066ea9283621f079107477390ca69701026e89d9018a3d3082533885d0334a09ec48d246ca59d566b270a3b093350d288ad342b1306b0de6c2449b3d3ecec44511c47ed668b4a4f1a769a5a56085a1fe5cea4ea31fd36188f025b98f17e44201de91b24885dfb9e0a0ab2c73d210104ad89c6d57e0212dbcca77215980f194de6537839f301a19fc8dd8b313503ca1f7f221685a1c23f498ca8879344a814053418224161922112c510686d526408eed15020f91842152e1822d10c410d29a894c46088d7c859b9cf262b44d750c8c8057df7965f161fb3f9ec1ab16b2b324297aa7c836d92edba5823c60d5e22428748b6012462868a1c86ea01d284f649773acdf64eda0a9b49948a65a69de6f00688a49512fd367883a28e046fdccfa8fd7d24a42d564c1cb25450cea9c51b69813754ae026f20a3c91b0a2fe70d20f453c51b00136fd09f0eb566a8f04f52933752c11b0a68f0468ac2246f900e626581d6a645dee01eb1a2a216cad13694852a5cf006e82d950535a4c01ba9c11b972aa731ea294c0a8b73da6859728f06d463560f71a363417a804023b4db3bed7427ecc4cd348ca546b0d39c5147f7f5a8d36f63d42902169345199f2ce269292c96672152f46b140dd1ac5d20d8b28f8947f55d4b8e7548fccff4215dda77b3a9bd0828905aaf4543d08fbfe73904be443ed2e394f71de7f5cd2f9475789774dfa535fe574443be51d561c315358d09b116d7de26ddb71866a4e4fc042320663de029adc039c0f761319baf67f38fe0f71e47f846293a825fdc7fa1503131e9b5b9f5916c3de605bad76f15b2cbe67d608daac82919f99d42ccdb0558bfadf81c60d8df03fc4988cd0ff123c4141a7fdaf4fd0a3f2af73ce33fc14f6edf51db908083f6f747ed9fd1ef43991ad60edb82544395e1c4cc70d266d21f2b20f1a6d5b651f580a67da4f9db3fe2e7cfd5f0c742f939254ecd82a4dd6fa38352f6445198eab57f44a7518ea73e9e66fa654f152e64afad658f7a54903df45b8ff3a5ca69c85e7bbbde62bdda72f42a1a508f58f62257f600693684928d1aa99230a1a88f00449376ab6d4adf51fafb18c9612a33858d34e26c8857d0b1007b14b159903f242af9a3b96f41fe3a7212e8c89f9b0d34ce3918310834ef961c0c13c31c4c3371963fceeb933f35bf7f1777dfb56bfcaf943f559d943f42ac45b5b771f72d861a75e7bc8469bc47fe449cfb4a2cc2fee337b5ec154186ea18c71f6b5f583c5a2efe7fb8f6f5786f6b9ebdd6ba83478e745a203bc9e43fff63ad7c40919dff9cb5b2bdaf015b2627adb4564e1b3b5107faae13b692b8c31b206923b5d2e4cc462e5abe62b5ccaa318f42a3959a0ab0365259ad51a032a3dbb68617857f2ca92da7cc37b0a41ea9d152c388636e9ec1a5c36f64b3ce5cf4332f3a5219fdb58bfeda8b8e5446bf70d12fbce8486574bdd5a5da7eee45472aa35faad28d49c966ef4107de83a4d38edb49bb85e5bff00374ac342951420c85f7206e37779a9da49d843b71b3c9539eb861a7a9998c14c4aff41e24c27565ae6a73bbff2ff71ec47c44eff7e83d18290a2afe196d99ae0f2395f9e7cc453ff3a22395d1c93761a9cdd75e74a4323ab92e2cf40b2f3a5219fddc453ff7a22395d14b5c20097367e24ec8c93942d1b655db35221c2051da8ac2e64e122729048343763137b7d21cf6fe4a07884585fe96e97150438254ee56cf5ce3e732f02ff792584d3ef13619a9dce4dfa32b65a4c8ace83ff27611a9dcc53317fdcc8b8e54467feda2bff6a22395d12f5cf40b2f3a5219fddc453ff7a22395d1fff01afd3ebc4696c4f5b64c1f8b6252a4f2906ad712d97dd76344bea2d1d965215d15d24721f01d60696da4782648844758f9e2dfefbee21669ffd53fd0a226d5e6f6068e1fedffe29a9eef00b3087ae0252852b950729359e8875e74a4323ab9d32cf4232f3a5219fd0fa79ba0d6573bdd462e9d475e3a2395e97ce6a29f79d191cae8af5df4d75e74a432fa858b7ee145472aa39fbbe8e75e74a4327a997fb1d5e00d9956a325bd7e6a7dfccf7731a20ebdfb835f621df08793116bc4bd829371bcc62529f0f8afbce13580727c0807d5e0a6055c9832a588080e99195fe38a177c70a08c79101d691c1ef3ee3663040e821108f24e0b8e841129cbec23ae8141160e88b998cc7fc16f8e8551b12b1c04230f9bb3ef4f1ebbe67017be29839ca6d4120e7921286e6911291cf72270646b39ec45e0c8140e7e91e573e88b2c9f9dd114e682e3f28f6bbad5028143a8655f7a7af5110ba8033ae5e638d8cee9b01b2d70e1b1466c0b5d3701e3e49c5960b7bc3c086785be50f8c95f2bb4d3741a7547f22a044eeb1d9d9d8d07d5fde8078a74b12ed361bf8fbabf0140bac841de19c220ecb98a7b4fee6738e23fffc889d615126e035108ed26d4f5861867111b0cdb2f60e6d0f7fde8a7dd96be1f643feeeeb7900d698879a1cd35e98faa051f2a2fd80693c5b6b05e7ca8f08d04b863001bf132544604ffd059b3b3a87b2e2820037a46fdc1fbea49d445e84c58436409b93ff40d02fd089e7daef358e085dd6128f01851df2380a69391677c22f4eba87b8135135a3ca0801977a48c225f87dd0bb34871e7c0e9de65efa89a9754e302e57e96b881003da7ce6f24588d1ab51fed26bccfc18442f43b263a62c39108822db8269cb7cd9f69b70c7ff1df0f460c8cb8d8802ae2c0b9ef703f127588870eff18a94c1075ce5ff0b382e29c0da8e8108108ada2a104ba13435d9a4b053e99427362c4258d309e72136bbbc6fb61aa2138ad84a3ed2d9a5361c4388fddaa9ad661df6ded6f7576c3ed1a6f664326d569f8dfc3815d8ed611735490023bd43c8d3c895ec289b323ffc3865288392f4d7bc59a489dd935c93ab4c88a582db12f2fc9ea0c984d5dcefa0f51d729fef774e4c11800104d0dc070f300e8d3cb2633d769b8f8320a12787537044655c930b4cd495463340c0baf4e7c8cddac51901eca38658d510fb37a139b8a187e12447dc8d91c707fd5e88f5135d4a655b56fd475d5235fd5af55bce059b42b0215ad5e32e7ea1425c838d8b22df76e8da4ef21ae753075ad2ef4f8852afabc5034f5c22edae136a38622c4adc80a3ba4583d696ee3ee4838a5c56e8932b7f137636e63cbdc26ddfdf469736b61f9cdada00099dbb87b2e2820a31f851945d46b4c665480f4b536fdb8c4dc223a90b8f450b9f695b9257c369271f7820e67c2dcd2b686ad75e4ac4158706d6e65914772b0b4b9e5926aafe98f32b7aa56b2821b0926cc6daccc2d11aa606ea954c7dc1a719eaf545d8aab37efd3a883c9aeb9a5121d22b0b995a59798db925ca7562e693a8d204e985b15dc5930b7b1696e8b43f3779b5b3e8486212cb91f834f9f01fcd4fd1809dd8fd142290505d3df02ac0f585915000f094c537243db83144adb9fc49bcdad87ac438bac086ddd6c6e4dea72567bccbf92ba8e9a9327fd5c223b584371d2af94d60efa98c8ea90dc4129a1bc8335a4827c0300a2a901186e1e00bdc9796250dd6ff330aa86cd3b896d9bc7f91dd26b9b77ca1ac335b74acccd01f7578dfe1855436ddae6d62353baea91af6abd577b16ef8aa86ecdfbd44bdb262a2d84512e9adbd8b5827a5ff7bc5034f5c22eba309eba8622c4ad88af2e3583adf7799b8c57b8497724f6c244d8b532b9c9ff73934b0a9882c2313520c39874cf453b07628b4f1846c4e927641805e840edfef59312c388b51c1b4685a80c23e1b3614cba1708b426c3487b9e3693fa0da32cf24834355f877249b5d7f4471946556b3f79194926ed278e714b78fdccad7ca5f0155b6dde88a598757228bbc68d4a743ac2c6cd427798e874ab24d7a9954b1a3723201dc64d05aa178c5b621ab72279bf52fd2aa248fd876128316eacf800762d0fefbfb2909d249b2d8fa7cf43abcf08e2df6c79ccae73567b40beb2ebce609550c0c19216a04808345e5b80cd84d05bfd7c164286bafad530b8c050c32789ad8639bf4302ad864f139a64bb16408e41d524bcbf6af4c7a81afac1b6001ec6d3558f7c55eb8885b364571ce3c82d00aab2d5b4e24a50bb680120ebce824bf5eabc5034f5c22eba389eaa8622c4ad88efa5368f54d0add472d1957647c2a121c206940548bf0d0b20da491620ed9e8b760ec4deb5b000299dd4820510a003b5addd4f4b2c00ce42b0055088ca02103e5b80b47b81550859000ab1b099d46f01649147a2a9b905e0926aafe98fb200aad67e9a5b80d4b100b4a4947ed8570a5fb1d5e608033a99e2b30054a2d311b60016bac344a75b25b94ead5cd20218c74e6001d471948205484d0b5024ef57aa41451484bdd0da03c3506201001e12d8b5007c1845588074b305f0f47968f5192765365b00b3eb9cd51e90afecba3358251470b040033f21d0786d01361342c7b0f089a7cd1600e146d26d4e2eb7d456c39cdf218156c3a7a9cf02c831a89a842fb10056d5d00fb605f0309eae7ae4ab5a87e29ca5bbe2b0566e015095ada6155712c7155c6e9075c702a85e9d178ac6a8384517c753d55084b815f1db03c619a37d3eb3c44b805677240ede8ad356ca00b4be0d0320da4906a0d53d17ed1c88f356c200b4bac3161900013a5047b1faad1203001f041b0085a80c00e1b30168752f70928d0c40eb9906401679249a9a1b002ea9f69afe2803a06aedb77203d0720c006de12903a0f015576d0e5e3891e8ee12a05d62002c7487874eb74a729d5ab9a40120524975000300faf179c48201689b06a048deafd4828a28883222038090a4120300f090c0ae01c04940b5d7d3da6c003c7d1e5a7d1e3a7d76a8f91e811bf94e1a6775b4dfd7eda439c59750c0c1020dfc8440e31521869b097126098131ce47dcaf85c105a601c0949eb666c01262cfc533fa5a0b9fb67c0640556d12de5f35fa63540dfd6055eda3beae7ae4abfab5aafaacb5dbe7edd0dc00a0aa3203809e924669ea6d5f0c80ab972f54d1e785a2a91776d1c5f1543514217645bf89d71456de5013278084234eac98118e3991611a1c7222c33438d4441d07abe1191abcd7202f69e1c0931cc4511f12c411280793d99d38edcac127f9a72714c3108d817815a0c73b55463a6e2a22ad2e0217945ec08e38258ac805874212a64317541eec6381b1ddfd7adadd62aba176c89cd2ec5c452067b69f47c0ee2f952882139c1c12e6d92633ba8c2bc4a800b15566a4e37419a5d36d1ee64b389c2876959cda4e4506bdad949382bca54552885d28bdb9e49406dfa791ab0814a4b01af75e34e098139d1c1256e2c234ba3dd84a981cbca436d20f45ba7025aaaec1bf45c8c297e8d42861da99a8f260496f74cc48159ca196f24e6976ae2250908333ab22df8bc61d73a29343c24ad6f346b7075b299383e79746faa148a72b154cee6064b1b0766ac442900ad22b6bd54acc6fbde4100bf14335af754ab3731581821c56e3de8b061c73a29343c2fc935ba3d783ad16538395ad917e28d2c57d01aa6798f9307330b253a184e969a6ca03cdeea58608cc3c544ade29cdce55040a6a706655112612d4b8635fe318f61beefbe04780b4aa1759bdefcf21a48ef52d1ecfc12b74b58002d882503c2047f1827f46341f220df1c218bdc4c6cff5d0f551f9833d5400c4b6d25fe0c927dc9f757d87c7d9fe17a52a79c8e3efe4fcf043e5ecede022d87fd33f1c5c42bb600699e338117188410f1048f476307211f3c79058411d8f7a67a7e7c3c1e5c0453462f2c4cfe08a43b38027abc5bc9009cd42a528418fcbb13d2332d482db095e1d53afabe19230dccacf96ae415de5b158c9d3e3f846d46ee592ded55b66141ac9c18ceaf43802188d978694b5ec51b2b2962ab14f89e24e31bac94bd95f4a752cf601a7a9904ffa008f7358e6518e3d59eb7707e99a307e134eddf6b58ff798ac6074040f297eae83528afb90cca4eab9f8860134f195ddecbbf830bfbef291cce50f18df105469f70fdc74dc414be270e8a6e36a491613377d5fa41f21bdd948db2d1cd6dae97492288e76d20444e1b7edd8510a12ed8b905d3068de7f6ddccc6e62ef5790a590c1b0866606da20a4f6f50b19608cfd8411190622834519b6ec0705000e9f33690a809e34b705c0be001c110097bb34231c9c4e9b382add893b091e59da0be9f8bfb8af699f7e3b2ca3eda3d955ec4e48dab8190cd3686620d7b9a08d9b0196d94f1bb933289a64d186cdfc410170204cec6101d093b6b700d817802302e0f28d5627dac9ffc1ad40e22142715f917c85d0e21b6d2ccdaeea037be2d94223836127cd0ce45412b4511351c59930d37eda489fb9a8c1a28db0eb05c081b0b78705404f1ae202605f008e08d06cc451988071daea5fa20d9908d3f944090ef368fb69f69716f5d4df5e2183613acd0c489604726b80e5f613486418881a2c02f19ce1a00038109386c302a02700c705c0be001c11006a2769ee74e256b395a63844dd26fac0580a8b710b9341a1fe7870929e98a480ffbd10339f8ab41f03fed0174d1ef0671eec4f98e802abfe7d86a948fe57a19c8308df9008981e9fee0d8755a3cfc714387fbc0587dab6e98bd1c9f08a69dfd49e2ab18ab21569c9fab25fce28748f0add43a1c0139676ffb9595f51d65766d6c173b3c26274b730efcb6b3d786e5679b1b991f5f0b959e595c646d6e3e7668569ea2288dac8fa2a94e77f9e376608d134a85e3266ea4411ca7ee698c16f4622b8af1a83e1de98d518339975f0dcacc698c9ac07cfcd6a8c99cc7af8dcacc698c9acc7cfcd6a8c99ccfa8a5ebecc37e19e923344f13c3d66b24410bef3cc31c3c54e62cc9e99d518339975a0faf154adc698c9ac07cfcd6a8c99cc7af8dcacc698c9acc7cfcd6a8c99ccbac7cf91f6f060f6477ab8164b8b2c9f2a6336be08b2c9120f0e2f752a9ef15c4f3ee2414e7ed838a2e79379d2d8984fee33bcc80d158c8b16f10672b8835798e5fdaa7b11e60ef9a597162edd8269e1cb6b31f722d8d4fc32443b0f661b761e9a7efc86b53a0aab4f179fe77a09a853ba8198306c5c0deedd2f1ee7387a45173963e131bf6f0407c633dcb8529817237f0eae1777b8aa78854b86f939ec6c727dcb660b5736b30de3d5111be20f6cdeae78e585cba2b196fa7c8b0b98bb7430c95a007ef38b445ed7d200e3be66a845763da86514afa9968bc5babe7abcaf8b6baee94ae9c830e6fca4b621f3e064a2809102b130c4fc43e5cf9248dae76ce042fab66b07c7ef07b80eb1d9fcde86605b2cdc46c4f9bfc12adb104aa5a105f50d002a16b32d5ac0e6b772630e42eb5367bea6db684ebfd4fa900e97ebf52cf2d352d6caffc47a7140f9f52c67e0e67e62f538e6a98ed131b9ea1bb3f1f3a473f99ef492d5e3d8b372e2e5a698e86a7927cb5f79821ddc266171566007bd22c4383ec50e302825ec402708fcec1097b1835ad5d2f4d4e6079a5b5a038a25b0625a9b21d44297ca501e0ee28842094f2c95073c49ce79a290ff8995f3d8332be705f2980afe2b4d9bc5695c3ac92601dc491fa0c86032873b9cb228f1e0b55839f748a5e7be575c8ca30e73ca2383fa021db5b653719f32fc08a2fbe1b1d9bc6a437cb75f1848bc528a58df1a8dc692b6c0517a1dfd0c8e42205a094751e8ad9fa392328e92be00b6983647917174384ab7d2e628e91ee0324c8e2a94f0848361c025e41c55c8ff84bf614cd3068771d8df30a682fd00eea43138d2ad30163ce103b8c32973f4225aeb097f432f6205a6380137c814384a3a07148a8a237b82a3c41642e476138e80024769efc333380a812d251c45a17c7e8e4acb384af8377a11e95a87a358180da70adc2d7e1d259d2a5c86c5516e094fb865065c82c1516efe27bc34631a548771780cc654b01f50d4383247d1a849803b9cd27dc3fe0cd34b2317bd8a6770e54581ade44250a1a8e89427d88a7730e4f2cc6079b84f0a6c653a169e327dd82e2f612b0a10f2b355ab8cad4438d1311b1d8bad8e0b86074e2a3f5b09cfd22b2ec360ab5785129e70669dd8a6efa490ff09dfd6a5c7f4b16febd263fa24a0c888125064440928322200588d184f9facf482e4b88f39c03ead87a4638b830e0c549e22003c9cddf3cd0f1c76601091430fe8c9162072ac416f71ff80351a79cc38c04039bec4dd168f74cd055f6d315c60870aeeb53b59b078e765f119374d603f08587ccf053658a6ab2e2e45c06227c33ae7fe9e2fcae07b2f6cd87af6f156dea8cf776048e8e406fe3b5d09df8561417037ffcd845f66e15b31246c75bd78e02d23d7bdabe704bc21afe44d5daac70fa6f0b4532e1b457c04549f5e33f4b14e18f24aa31fa9581fbaede07874591d9e1d864ddc6c80e8297a91a5892759f0c46a1dc7f44a802f77a1c239b8b37ff68eee44c873d6e27a59aeb22c74494c599e1acf4d335a2596b4657bfbc5287a711e6145d380ed419fd14141254ae39d3bace079b8090184101e62456204001a4a48de62e0064c53b9e28200457bdad70021b9263aa164a68b1af413387646dadfd019111ea432523ab78c62522af37b626cd946e1ff535d7302c70a4d95019c147a64740c9399ee16fed92e09ebfc92add874abbf9091afbfb064bee8b218399796cc1798a99251b09bcebd155131e89ba2839aed0ad21aa98c4ef132d8a9e6ab302ac7f380f669698b963d1235fecc964b7828a68fd8805d08e70b7b5756b793bbbb803698e93929ec6983c0748743050e0efca46d6c9e7f3adbf0b6e41581dc2a7e6fc61240555a2e8058990d796d8763db32ead011c03817a3a2005a4057000da02d800600426dcaac017104d080208b4f002d0c12c0f8c5796c08a05c0aee535a510071f895562a7d45a2af144067085c39f480a538aafa84383a78ae547ac0dc6a8a9292c229cbcb8593ba6d737881e56b7ee104cf777155ccb7279c8a660e396c192d0285a82273886de32191cc14550a06fc7a51a552a4a8f282dd50199b6fd2a4d3aeb90b15a2ae5f18ca85138bdc212f937174d42f9cc926e1b480ae701a405b380d80239c06c4114e0352229c16060967f2e23c318453aeaaf729ad289cd206f515893dc2c941ada6c1c36400af7f0b4dcd6f26e06d4f3e8ff31319c667614ae2c2215f14198fe94d6b9eeab451b5acb117556a04d549d74017f2d0bebb2edeb2d95e54a12988ed841997f5e49a82c6e0efd314584192194f4d872e56f3a43dd26fceb42bfae6465c2fc031d7305285be208251141afc2ad01af44551541e734e1b1f5e734e79a48ee0058ca523f42acda85bdde348e721cdb5afbe42395711e0f221fb3d70b6d0af22d24d2ac202ba2ac200da2ac200382ac280382ac28094a8080b835444fae23c355484f216515a5145c8f38e7d45618f8a788e141f235443cb9421b2942ee553d5e0caa79111c2a88ebceb192496d33f2ae6a2db59e9b5209a0d8750532a9dae6105759ab22a0a6f956f1aa9d0d55c5a891c7fafb4b6485a5bdf9c642aca2a7228cf8d3be9162e0c8abde5493751c9b4e41493282cf9277a5b959f7d95ef58f905940ac0b5881cd7c29e0448a8a3caed0b578b40d615747ccd925755582eaf70070dd9a184a3607e796d6d92570be8caab01b4e5d50038f26a401c79352025f26a6190bcb65e9cb70c79955eb27d4a2bcaab0cba1141cea0f757caab3302aed87ac0527ad59094ccb74b84d8298f64d9497245da01bb924d9c22384e8561e792ed39845410f5b2193b247bf40d4ab6a2ba43155bc08b406181919967ec443353cef319fb33e59c0a5072ce8ee8ff390100ec3e5fe50100b4195cd953710f37338addc3d126844e5044fc2a58e64f3fcb00fbc9fc0b45d113f08ebc871cdd8d57a703385c1081d2088e6f820ccec82f5c280bf44438b002ec5106bf64d903e24f162840e8de2b115681faeeb37523d02f5b2396e51661250bb4e5f304852d82e922582d6a5cca24c08bd2c1e40a5e4f6ec95abd874ded0630bb9f2c7f690478677b9d212006fd4050c8941c2c33e9d75ca1b8cff346a0bcb2e8eefcfaee710abf0b233d22db723dc1b386383c30b9c641023c014e1da0b812f2dbdc4d96e82e3fba4d2421374e23e0604634e023ea7b4020896e17aa9bdddc64cb1a37f7c6084859dfc2a54bb6870a55fe58511587a4a043ff4924e2630ca07a7677838e09072cf5168ea11bcafe79f229bb592ee6202b425428cc6542cb19f22621787ebe58de4feea88fb32951a441a136e74bd06fcecf88ab77e28ed719f993d8b9ad5e1ce74316fdc97ac2470a28ff1a0f97131639a03a3bf14d338a27f5741a5ed59356bb59ef44d75778e779daca92b089e776af80cb072d06bf3e2c96e018a3085a1867ed6812b7af26f56c67ba534f10825befb4e2a87e95a2a449bb134daee925553e46a5da41d5d384195dfe3fd9bc31e53ac840e30c04c1e8e7f271fe170456c93897f1d15e1d0f9d1090043cbd0923b4b6dd4cdb6927bbb9b9ee4caef0faeb55daecb45bd9cef5f42a4dd08a9b349de22bde4977aedad3ecfa26cd9ad7ad69c80dc2ae41a547fe3b523154302570ad3b1fe657cdacd946f7a3b03d69c6ed9b69678a275526579df07a671aa1abcd300c2354125ded4c5b28ba9decc4939da4793dc9a2ab2ca57643fb54f61ec122e4dba7fba3c915b0c6cbb804842c572e67f738b5f8e6b247b15c7410a2921f6fb96c46dd30edc6c9bf13364bfa295ea28794f237ed5f60dfe19e987a7d0b1e59660fd904622d2eaba658f18a144e88f3ece64b90d39382a52be3c5cdfa33c4816ae684dbebd9c397a0d96837c25a307fbcc747d4481aad5a808d81f9c3975fef82b881f71b6b78c21d0eda555d168f1778f13467f0f0051d9d134ad868d78215971636422e6ef5b7bbc9ddf56d764f6522b1c97d20ee114cc5f2c12da134834ab4df24fbc160fad4b2f297888b217ee84174c403f71ce05b4944d813941409fa9a0fcdccefb1becb0f1855571c4147f1961583bbf8fb266eb5c2ebebe47ae72a9ea69d9b4edcee5c453771965d356f26491a65d73bf1f50e01c00e939d56b33d9d4461ab7333e924719c70bb68c0c7ea0c13b7de60819a7192c9186ac8f5db6cb9c2dde82bbd612513b8041429448437ad2cfee193b29add78d32a671879333bf8e49a630d490078efea72b1866681c2fd3823c933ae681769a49c4843524838e0bca57539c1c5f1604a62a37c30e8640fe994b0053717814a78b94fb07c8879cbe1d9c345db12bed333e4caf79e8d207ecadb480c430e735a51d0e9d5d23612cc68a3fccca65614a41501f9610efc6c4afe7e0b893700cc704c4a50c8f026d8c8e45eb0904598059d78f5769bd3f3d320fc2bfe0d5c349b3f3cae57c443729d453e6fea12fa80cd88c535c244795f5182991a020cf786500b2228881ea493196173799f52e6a16b1925c49869108945ced7395c4e5a34882e2094595788e3e4dd48998b1e919320ec98b07e12c59163500098c8de5ed8284e4fe89a3aa300b5cd943798de1f3310dceeda507f976d9c42b71db0db751bec749f749fe031621b6ff76d14b7fb36d4d37d1bc1edbe0df577dfc62974df01bbddb7c176f7e9656abdec6e385de3a04f75cac74b1a7a52dac89ecd57b3f5ec939c0909fea25774729487c56793d7e9cd9c1cc84b11836f2ca04b370be8279b8552a09a0d758966412d9af1c4e63b167c9ae0ae1a34d16994ea0081ce8aa0806ed35b60b2622860dabd1798ac280a983e52087c561c057c872e0295154911d526924065c55240f5518cc4d0452cd339a26cdad7f167f1518e1591b78282508ae25931793378c95dda980d242fcde3277b39ba97f4a5e83ef2931a2874b644e749f29766f192bf14bb8cfca519bce42fc5de40fed23c7ef297a37bc95f8aee213f2b5a83fc5aadfa48c98ad787ec314f62a85811fb72ac3c3a596461c5eccb62eb6881cc8ada876ceb6c814c2f7499aca6fbea1dd732e40dc35a96c53faaa5d8de412dc39663daa3a52d1f0f597d4797af98fd14ab2218301389e30b0ccadddc2d78e56ae2d044d42c6899adb2e5279aa48d1fb1185d7ef98ed7eeba7c9d4a8b3455a04ea41ea8127efbedff02c8c3c580
c7e38a11e95626887f6110a68e2aaafa9451ded00817c2257ac1d778452256cd	0	\\x7801ed7d09771b4792e65f29e369bca40c42751780b6bce67d1fe221b9c79ae92e00050963126003a064cdbcfeeffb7d919955590748caf64ef7ce5bbf6e119547e411199111919191ffd51a66b7b78b56ffbf5a570f7777e9fc0b7f6e7aad7e6beb61f4215b3a8b653a98dc4e965fdacea76cbe98cca68eefac5dec5caef79df9c3d4895bedd6a6dfeaffdc3adcdbbdbc3cbf5c3bdc5bc3bf5737a76b0ac4372fae5ff87dfcd35dffc16d6f9eedac1d5e9ddd9c6eed5eae2dd339da586f9f995fdfbf1edfce66f3f5f5f6fbd6eecee1f5ee4edf597c4ce7d9c2494723e7e1de59ce9cbbd93c73961fd3a9e3b9aef32fce6ceea084331b3bd39993dedece86e912fd6c3363f91145a51567b240fed24907b34fac9e39d254e77dab8d1eb35b9b5b576b794f36dc8eebad7fff7acd7be5b9ffee85eb6d95adfab7b11677a29eeb4761d8eb267118f92c15adb342538e9798fa184a36ff94ad03be053e586fdb1376c509bbc284bdc684a157ccbb9edd66f3743acc16dfbc3866fef10b2f5adfa8669d33eb9c59e8cbea4c19540efceacd23e02b99d5065666ab2688c94bae13cefff9cdb573bee75c6e9eedef125fc4c2df1ed2d11c081b02afa3ecb6e3fc75a057dec7d9672eb11fe3bf3a8bf4cb42f04e7499a5d171fe58c0d6aafbc341b7fe0d641282ac0ea7f70fcb85b3f6057487f10db18a0799938d26cb6cb44e5a8a50e85aadd8b5e16cba9ca78b2533b690c135d96e6db3c869869aa374fecbc6472c0c67325d66d305c8d4c1ea56cbfe3e4b7f21c018a5f748554e191ed2ab4b35c836dc080d4895f9ec4e1074972ee7935fffe4a03d76d3f99881d880cc31207efe982e3726636736bdfdc2b612b475a95638bb8c4f2c730064fa41763b7206e9f017672ca0d518df3ff8bee72b5a24849e82f070cb49ba9d8054d1ceddc36dba90d9f15ce46fe6345e1912737fd69ceb9b17db2f7c4efbb6d4d11cc6b1db5bc797eb8e1267cd33e9863cd9158f6c7077b19c6006b26a4bc82b5ada372db1c66699c1b49d713a5ccee6e060f7f7b7936c24a0c1315ba79881c994f3e4090335ecf2c04063a1bc6799e9c82b8bc709ac00c5dea181a503060e88a4ac74fac55966f33b818e0264cf6bdbe73767d7f86b35d47f71f0a20b8ae2aa79df228336bf0d573c3d3cab5558ff018ce91168d32c1b2dc0ad479838814a2e504e247881d000dc6d37360a1800b6beae90ca515f837f686e31bc9d2db04b70213a5890cb8f58a19ae34fb30fe02f9f32992cd2e0db6c3e9a0c973237f82e6d5d361bfe89bcf427b56fd9d382eded0fd8e1d4e8f516f895f3891d536d44dfbbf869166de9e387d71ef7948bcbf39d9bed6becb9d7bb3f5de793bdc5a16d61682f4f760bfce6a95c08360ef28cef37bcdd8ddecbd3cd9feaa01e690ea4d8073d569acb53abcde5190dcde5798f34b7c3e676aacde5a9d5e6f28c86e6f2bc479adb6573bbd5e6f2d46a737946437379de23cdedb1b9bd6a73796ab5b93ca3a1b93caf46cda6236d97f0aab46eeaa9dcd232d3a29de1316fd8d937ec6c2ef599ac1c93ebdf87a5d576c43a47a8a37adccc3c3cac6f30154874f77370afa992e3acae782f0b41b3d2a4bfbefe72cddba8f5087cbcff02ff80c97c6741aa957bf322d0836a6a02795ceaab9a40f63eb339afef5b93e97076777f9b9151e2f3f3049c0b6341767dd89af39185bd93726decfba67a5ba45b3517947cc9d1ff241bf865f669927d861c9d519ea724f5f9a3ecd65e2e481841435822527f6e1906f35dc11d38318af7b29e1229be73ccbe24dc9582c3f5e4c3c7255221aa6b89d559bbbf1311c643fecf2d32165b9ad5d22e4456059d402e4faf9ccfe9a70ca2c274f927e7637a0b4900c207858ebbc97c8e3f8b87397656c5d5295f9c423a818cd2d02a72d12af489cdc71b2694af6cb88b2a27336e3d8de345365a06b37c6cbc84f195cd524acae799727331c5c8aa4ff12917f629b50235c52265d9535c888d9f459ebc7fb89fdc12a53e052e3db5a58698d138ab95b604406978abdba2f86466b3dc98885bd589acb6c4eacf6c89d2c326c485b152629d3532927946627a3092b84f42bb5aa65388d92367042a12bd92956c7a6131af93b8b11b431b4c8220727b510c49ba0bd953609058851297d96db618ceee33275d62352f72e259c85493acb6b5c8cf1211b45b52a48f0c11d583d84d22378e42b7dbd5a23af35abbbf42c4a426355d4e6e85227c12910dab67602183b0fc28f6022f8efdc4f77d038b951a60912e4ab07aba5fc820ac3048e2a0e72541d80b7b06162b35c0e2622fc3ea1868c822b428f1a2d0ebc66e37cc07c95a0dc0b88cabc00c34e4115adcf5232818891b440538d6ab830bb8d42fe6b381b67810d177e09993e907853dd158881096f43a2ec82350823c08904a0db1187069a9fd069fdbf2991b517ef4a50817d6a9a85552849ff793c57236fdd1937ce2748b2c7a3be0cff1e4d7e5c33c6b3bbeebc71b9ebfe147d7aedff7a27ee0fdab5420e2dea5f329ba2ab5f84de1b8a25c3ba31964642e7510f9884b8c1a78ce31177db2d80f1095170e544d37ee76abe69236e4eda593c97ac35e739f52b4864da8a8e4f91e541ef0e71493077e3c340b1ab349a0be97749c9d99f4629e415a476df46281199c7cc028177fca2d009fd2db095588bf1212d83dbac52de0618ef2f34eebefc084980a729bd5b5d17830fc2b9a8d88c27bfc9d52d8df16ed6c85eeb823cc23fd9c936459e1db65f6e9cd1e7b9b62bf9e2c1f4624b43d2bdd8c14c9fb4cde351a5b49ef3e901a46f53be497bd84c9150a8400d4114b581a2f0c5f82b62fce6d860dd279983e2c44a93c66c1ad7431213339e147de01bd364f9978fe799acd51e28c1f97d9df1e26f3ec4e4dd03993ce664b0eec42b2679fc123c5a060f67264bd61d685ccaa339f7d46ca25534eb24f19b78c2b7eec8a41035fd7fc125c68485ce137792204182e16d9c6df3275fb369ddc719673b4bd63f29ee8d0d5d9ff8959e7e81f60fe596a7f9cdc8e80eeff05d6fa2b4c658aafa2d072b64cd9b96dd1b4a17be6329db1416a03c186d2ab281e1ab5ea25054d8864dc3aff6cea97ec98dbfe7afb6df787b335fc40cdefa823417e7bdbddd8f68bbafba6aed2fcf683fe7e42211092263af426e8bf49da7e5b2517b50e4c2db6a86bfa6d34f4da87ea87bf3fb8eb6d6f63df7f85b600a7d6b1b3b57d55285761951ecde1fc6480439f3d5b3bf0b5c4dd3ef05fe7a5f399fa33e4e2b607919f350fa566b9eb8741ff3091dc8b86dc8ba07fa172af4cab85d515e3a0c5d5edf642b09d24c116ea791efaf37aaddb29a7895d1113aeecb118dbc69ad7f1c21ef6c56e0f15b177b0081040eb6d438ed735950f75ab607461e0f7a2200efc208a9515b79ca65b5d6fbb6d4f86b8493e8fbdfc23284eb8ee1612dc0ecd67f851d85b80a2f656406c6dfb2fb78202b137a6d85f7ebd1d4f3b87577be797a737279b6bdbb00643eac6bf6aaadf9a82392658623bd0d96f90edb75bbbf8237bd29ef9f1ced4db0d804da8175e7b37587f79f5e612e680bdb5bd3c752f5046951d54483a71148589d7f37c374e3c37c9363c58f0f60dac1d5d4b00ee042f01a804fedf7d2695607fb716763899dd30f43cccb027c672cf5d7ff92e90a93c06f0d622fba0d9d0093fa7b3c92293edf0c0346d114080e16b02080c0104af3025350290b9dc5785f2256d118001ae0820c80980c324e7a35a698e2bfe8c79ca09e0d2d4b414c592987f4999fb1232f76b4cbaad6ddaba80567569ae6fdbe987ac7c48819d961828106e3b37b86cbf085e7a34fc1bdbcec6c6ca864b406158a4bdcf8b4aa979179a53d7d75f594dad6ce8778cd0acf3439951c552ecb9c827b21d94ba78c6e19c19a5e6c8e0a3582687b56572090be80e71218b054bb020c70ba9af0d1d57cde3ac7440db36309f66adc8723e0524b5a7cf70b4860dd1ee99e25a58bdc2eec210822928031417458af1849d725a85dda1e25ad489c35e0fd2bbeb77836e379022aef0bbc6ac9ee177e0296836227f8b7425cd460fbfba431627a4fcba58ce1f86945231e02d24b89d009c103f2a9c30349c302ca6fec614ab71421cbb8113e25fcd094dc19c24b791b71db6dfc632f36f900f56f86753acbc17a2e8db989b7458daa4e30d00108ec07d6ddfd4d55b6dd4df171a54cbf24dd47f13b5c3f6be2417b50e4cad62f1ed87e898e651a1e151e12bb455e35132ca7d55c8ac24055b46f59301ae785498f3a8b0894785168f3a949ae5ae1f46fd436506b868c8bd88fa172af7cab4ca21e9551baa55eb43a9c2ee10787e370a02f4e7f59adf29a755562d2a62d576b19df84910e3afdf8b4babb621ab58b5d22c58f3eb35b3d4cdaa351d0abda0d78d0018ff57ddb1537467ac154bad2a5fb1afa84edc8978a80ed97a58b92861afdcb0bd15c9ca0d5f6e91dcb53878638ad5566e242b17ffea956b0a162b1779db91d9c3911d620fc71f8f22c49efc8082f9ced4db8df23d3cb2f6f03c750f3b08d7ef0e2af89d085a6f1885bdb817847198701307b07d036c4757539b78249b780e69375ad79b789e64801f0340eb17cad127fca5e74dedd206b645011106a829803424626af40a83ae5180cc96101a39b2de77ad5dda005714000626c710ed03f6b0b64b732f3562eaa5a9f9f41e8669fd6377e9e899bb34066f6f77fff776e9df3542b3920f65461fdba5cbe245659736f82896c9616d99e4bbb42c96f22e2df59fd8a5cb1d58b14b5fd93dd1fc0dfe1462a2b099c74a7662141054fa1dbc4d9aecb1915e6547feaace58bc8db69fb587a97684515e055b48147626bb1f444a33c56f63ee48746fc9791a4fff4b6541ad6a3344c9add870c158d5e02647bef3566a95b79ab751ffadda4cae0dcc72819ba87f03ce80060ab688ae28051aac312763712cf88fc91247da942f605bccfd0a6c2e0d4d2b91fe41d34a8a11dda0bc14ab7169b8e540bec0bf9a4b9b82457790b79d182e8d6c6a5af8a3342df3e39da9b79be45c3ab1b8749eba97682e8d0a70b6f0006ddfd4ddd1a514534e8429e7157713c394f32403ebc00028486a3f41a735e7a58941386ff20a03a9715e9901b14334735e035c71de24e7bcec468df3627439caae4c4d4b7e48402a4dea3c64161040538e07fd4d2bfaacacf67fd8218c2ce07b261f5804f15a3e5510880b659d06e41a5120d12c745a480aa2e8d29652268a6ad98228b0e8e0a8a5d47bba524034a0794688426ae935afed3b6f83fe5b6506b93630cb056e82fe0d9056220a983b1a8842b9bbc0b8bc7c58b4feedef30b6192bdda2d1247a920ec4422786d0ab5cdf56a64f65c4103be7afce9a9cd78971f38bfe1093e6298e9a408062c3bc1287a3c9273a1dadddc3e9e8fe8eee34030c1de6215ae3de653c0ac497d8302f60ea83f79e3e0b146b65de5fa63a38ba6155315dbefb38197e840307be95d5528c903056cbc1945d5cec9862419dc0344d5b74c9dc2a36cd4d65e8a6bfa2d5909838731ba9952106cecd0fe9646a9feaa12b62e7a49159db3dc5d4590c02c6e6d429ec1862fab42cac304a4e1fee06c2c2c4026adae631ae58e2e785391685b5d11bedd2c1b26c6b6282d75787062840b326ac343bf803396f977f783cb1677ed0f4a88f18509a26c5a413fa5eec7b6110f7129c06514484044ab39edbe955fe0306910e6f4b817a8cdf423739973cc2fa3cf2db62593247ed97b0521cfaaf6053145238412563e3c1d8f2b35d74e74ce01df82fcfd68e7db03952ceb9d59e3226fa60b951d2857530825d2a895e9a86debd0858e38de915f94dde33006c5ff850faf0c3b2cce6bccb3a7127904b0081deaa0c94182792aed91398ac05fc85ffd26362a3f1afe55b0881ce0fe64e8b1a2a2bdb5ce226ae1fc609a699363a702be82c11ec9c11247e1ad82c0cb17ac78f836e1cf73ca087e64d8d218224726935aba001ccf228684043f0ea409bf8c4b6a69768150d02ef20201a02830636d6f560b7eba00389df8d7ba19fe07440ca7a7e07a6da18cba2db8dfd6eb78612d3c3324ad0cb8b802811bb983196af4409801025020b63264af01b93ab0ca8173086094aa0af966984098185127c03d00efe1025fc8353db022548286304091646f0b50a23028a18c18f0a4620cd1c850d18095f1d60d363bf4fd8cc0a8c08bc839018090d46d8581346a4acef76b052820458f15d2f81b22a0764dfbc304422a5aa420080b72f4262a464195989110021460416c64c8ce03731224917a1c60824ec324698105a18c13788812a2b31823f8a6bf1bbd34b3c980902313e23c1c284ca0ebd388a6974e875e350ccd4645f924754e047051550b38ea2065444af0eb4ee2c4aed0a5408bc8388a8a07ecc419fb3b15e84b5df0165247004c7190268438a7a5127887194dd75835e0f545ec384e9609936d0c98b8898105ded49da001062426061c8c4047e1313927401159489e2035c3aab803cde8a2c4ce01b4c68077f8809fcd928130752cac481040b25f8027124dc5060d98145d34bbaf02a901d05798a5fe147052531501237a0247e75106bea603b2b5022f00e62a224362861635d2e1c9c25f58298de12f468be90b23e0c235e1796a2a0ebc2f921a9e1444ad5a803bdbca0dd10ad3c670b0110e244601dc78213fc264e24e922d638817c5ca60e26c4164ef01d0327f8439ce04f05274c292305291652f0b58a63214be1043f2a388142709434e0247975a095971336b3022702ef20214ea8b10899b0b1268e25657d9c0d459e4b620e92a81bd47022a56a38412f2f12e2046a5671e0ba926301087122b08e13c1097e1327927491689c40222fe384098985137c63fbdbc11fe2047f14c7c20f20c7665948b150c1f238c6c43eee85a11bc6d8d2e1db22e42159e458f8514105ce298fba0da8e8be3a80ff204771c26656a042e01d74898aae41051b03c70afd8ee785d820bae807a8438afa7097f1b067847e0c071cb7ceb1a4540d13e8e4058fbed1c873300120c484c0c290c9b1f09b9890a48baec6045d741a2db4ccf8e5d6a11bc1017e773b014e14e13504d91016cf9ceb204bad70fca84c2b0ccb47bdeab4c208da7b758043639956364207348848c359361e4f8613e522712ae08e7b2f71be91c0ad288174e676e3c897a57e26b9073dce79cfcc39d2e23008824e175b73d28d7c37e42e2145039cc64494efbcd84b7ab1bd5f0b377f23a56a738e115cf438e7bd67cd398080075ee30fa6fe46405eac18c1a65c96689c78c9c1ccd385e9801f0116918723f700738fb37a8c412f6966aac9e7afcaecd39c77046b744559c0fc7bee2bc0d51890d69a51a0801e7bae20a117c0c61d4581d78b639145ce543e40110d00a8d910933d37822b58c78f500b27d2510c99e14295f7617e88129c6944015c10025b9855a850c56ab8e0780082d8c0cfe7900001111ffc4b8428c080d13c1e750fa51925d4b281924050820fbfd3f37b09b081a3769e88e44a03efb26894e057152530a21c41d06a408907947806256c6d054a04e8b1e7c910ba3e9c3042303a2a0ea4a73336ff33568d2728f1729420d9839f5f0ffd0ee07e011f42e83c4489940ffc0ec4080cc70fe1dae1c3a8974bb31a2552ac8e128c07200425def35002408212fc15940860c0681ecf262fec34b327c9014a4241098a41e6f0c121e01b99c45e3782b06aa8848aa52872eafa0f8671683c0d8ee0fa0294d4546a5209746ae42a3e25adad408928acc79ecf2174ddb0dbc38545387560812894483e40094a72bd9b10e1a5d18bbd0efee1f4bb2e0eb8811229ff344aa4581d25d4c33d51c4d1f967510900094af05750228001a3793c9b1e94c21528610e5012094af081a175fd18222030e361b70b688aa5f640181a25f855a5126ad75e4dbd264aa05fc350a951c2d656a044801e7b811e42cf7723ec0c9ed7d38c4bf2014a5092ebe0d22b88d440094457a877945e8911291e763b1e491ece4b388dc5f4d488448ad5314235dc133d1c7d7f164600483082bf8211010c18cdc3d9f4a00daec0087380115e1e3e60311c7ac6dcc7c32881412a814384c18864523c62b12a46a85d03710d7c0bfa35ecb71a236c6d0546042860730858ec3d784447d0e3e090a18844f2014a3092ebe0d2e5105b39b6c0a8d7ede1109c369c0bd5c70a46bc3a46cc50caba1f0dce00216ceb798a38db138ce0af6044000346f37036e5c247f34e027d9118490423d4213b3ec4c4c487ccd20de0770c7ca0a54342d014221a66996951c546b1067c40c9a68f930857d28b15f810a0c75e2403c05a08e01118c59052153a241b90041db91e4e80f08381130d147139ef8628407448f15e08b9d60f614b80b10a23aaa3438ad50984bab827ca38bafe2c0201204107fbc38d5d000346c368fe0e2198570b60765f341aeb912b8eb862ac3f9c3a9f67f311cde162adbf1ae20e3c3ec45c6fdffd449a58eddff1962e3ec46aaf0a0cd3456ebb5729f3ec03ece52825d6facb74cafbc247d8fa722761b1d2ab5ba5c812cb3c8f1b0847ccf2b8cc20cd88117ea01ad884202ffebf70f87d58d27f1b5edba8b025027e394a004e95f03f9c7fe4ce6dbf2556803a9dfcff372979ab8cee82d68dddfc8e5dc3e5bf3cef91bb86f9f5c7d23dd13cb5da5c9ed1d05c9ef74873e6d6e17aa9b93cb5da5c9ed1d05c9ef74873e61a63b9b93cb5da5c9ed1d05c9e57bb2b693a8243642047bb2ee4ebddd453b9a004e3d479686441b39fff213729718cc6abcf38bc2d5fc756e7b6c6b519a256ee31bf2572175d504ffcfe090ef720cf2b2ffaed83f3f3abddb52dff3b7513d3ba975ebacb8833515e6ad4b7d3252b335723ee260bba4f4b62e92e67b58300c2e3e68ddcad41aaa813e8f56fc1bcc147b6fc1f5ec7c50c07fd2d3a29200d47b2afa1a6c9c93aea39ef5bdfe6782895faf67d4bdd77c041e9ecb376f2e2a99aba5277eaf74fd50cf0880dd2c8d9ceee4f385aea1fe3b8184ef332393c74fb19a7c0ef5b9caadce91ffde376bfe3e3a898b379e6f7cfe0df8e6eedd2d9be8a0ee9ab827fe6f5cf3c055f1a5037024e37afb70fd60a486d01a83d1594773e3767dcf67f74562420cb96ff1a3770d1a92dce06aee3e2e85c79889097ecf880fa122ef5f483c05ffcf79d75ad814783229899858a6b79ca0b42c660a54aefcde9a10a166372e1f404f4542641a4050ddd8e2d736cdd4e80da6d6e2dacb7c5bfc180c4ed7d5c118ee9f280b9973a65f8ed7c03fe8657e15f436b14d734de2c162f4d8b1aff5fb84c2cdeef6a2fc49c20a280cbb11ffbdfc346690e7471c104eabcfcd756ae39a7067df6ac6eb0bc6c245c438613f130552f0bac15ac792986695f570dd596317a004d959927b208373cdc0ec42517b42ff29c69fad47f8d45566d4aba9f376ed0ca5bc8da23de4a7a09e46d6064ed0d45848d07b4ea2aee49d03f51f70ed4450dc3c6827f381be39cf0c458339ba07faafac9e3e39cd904fde380cc4065f120d96236aaa02c78613681613641ff0c0eb46436bcd850a603cd182bcc46ebb3eaf685c56c0452fb8c7f0cb331adee04dffb7a81e06648996158175f724f7d83bfd317f6a5122b55310c0dbeca3008b132106118a5e25853247eeb36071886b9e551631881cd30ea13f5fb19868406c0cc429b688a3e20a101904d41c1a666dc7531d41c3c41cd0617f6905750330c00163507156a6e187e41cd0137da2a359ba64f83d73bd2fb9c7631e38a19e52906c9fb2f90c59dc76d5b49356a865e5b5812a84b88a2cb7a2761ff447920aacb06869ac37f38351ba1242c0925515ffcc79f104a4aa59a85123503d89e4fc3fea99a01fa34e47c22ec1fc3b1b30d370352c59e64e542892a58f089d0f089b07f067f7ef2095e2ea8909712a02a7c425b59d40d088b4f08a4f619ff183e615a05516e3d3a2b4a28098d50c2d9a80925845ae131d6358e23d3965955a72f3820111af18f95aa788c2e5ee53184589904e131a5e29ac758b731c063cc2d8d1a8f096d1e539fe4dfcf6342861f015656f01864ef33fba9082711239cf0c4bb46b3db2f90b78dbc554d207b9fd9553686eb30868d854fb03183be636b5657b03158cd2c361656d858c30c176c4c1661958d99a64fc3d73b2206e613403f99554209b2aa6c0c6e3015a104f6a0828d55ae9d68e124ea9f28b94cdd4031ec2cfa87b333114ec4a0459de034ea9faa7ed26d27673a51ff3822d35159bcc5620927aa60c17422c374a2fe19e89b4c87f7392af4d6c874b429f140f5a7d0840452fb8c7f0cd331adee44857002b798923663dde83932e50b16a1afc154b4193544e36754651c84581988300e0dbda4cd589758c038cce5961ae3886cc6519fa8dfcf3884aa31b32b18875035b2ab548d2b3e86aaa327a8daccedb135e415540de3ab45d55185aa1b865f5075d4249c98a64fa3d73ba2e515548da6565135b2aa548db553a16ab8f5b48abb09e2e4239249dc3f51d712d58d0a43caf13f0729ab7e9294e3fea9ea27fdbe72528efbc731495965ed49562e3fa8820529c78694e3fe19ec0724e5f899a4ac1dbd0e547f0a521648ed33fe31a46c5add890b528637558994f5b51412db91295f90b27dc5c24a5532802e5e25655e246922e552712d0370d0fa560448193321f7d46aa49cd8a45c9fa8df4fca093768b86bad206564ef33bb4acab8dc6348397e8294cddc1e5b435e41caf09fb348197a038d0b9813653568187e41ca7113299ba64fe3d73b62de2948194dad226534572565787dd9a4fc77f87f4ba8b4fc3c462d91476220431511df7c158896514b74189f3fa1128e4610f0f40be2da48f81e062f2902f8b02614a6d60e23f220aa8dc4affcdf4c35f24761aad52bea7debfcedeea5b375b3b3bf7b0d21166bae2853319e9e9d5f3bb024bfdd3dab162c22c689307c78b67d7e7a71b27bbd5b2d6842d161f9ab9f3ad426cae966b18084722466ad9a0244c3c01d087514c3e03b382b745d187d1033da84c7596f236e73c7fd175e7ad021563a1c37d0da2a2e6af49deb7f54fc228488459ca53f2040110605f74209c4a4a36beb207c9c250f77202460930c5ecec678b4c69b3ca807272da9b79c673c6c536e59797823380ed921818aa9455115eed65c2db1a61d793b74352ae2ceeecaa73968dcb332191a0a489670df12928a0e39c5918072cfa11aa71d72709464b4ab0dac0f2b5916c876ad02ac784d154c88c19d5a0518889b2a20595ad855152c8b2ebac499dcaf6520962933f69801f759f9af9b7861c278de38be55ce3d256fe9dc41a718586eb12a8f571b166b1560e768ea3ecd1feccc4eadc241730524ebf18aedb4345eb91bb1af2059195bea7ecc1e33f2f1f6700f258982085eac15cf192c932de55952c22ff5286118e5f16ad34bad0254cca60ad43cd5788db1c8cce841730524ebf14a056b58d071157eab195b2a638f7d32e34dba0162e721f80c1caa955f8a75e73ff72c317d8182dbd479244b5fb66b15f69b2b20598fd6f074d3c241730524ebd14a85d268c5e36d5f356d656cbd908c3d66e4a34578bf2e7c4d616ac76821f95ae2a9f24928a136178acaa8559714b76b15203934cd0e050a855a236a17836dac70a02becaa16ac31c1b6a0502b90ac8c2d95b1c71a66b03dfa7dd201141e1f9b0c30aaf8e647304efa4cf0061f2eecd17362d3136eac62c4edc8c7a989c3b62b9f684a7c1bb6e4cb444a3bf04a9e0bcac67575ba7972b266f54d47ec81cc8c58fec6b3e31bc4f091403e946145939539da3410d700db4c26f75f394fb46a6fb2f6e68bb88d726aafdd7a6e551dd6c7aabaf3dcaafac4daaabafbdcaadaa7c0aabaffdcaa3ac6b455f5c0135f65e332f2d4c4e35cc89aba1513af2162e27bcf9c78ed13be653af354556be275d59de756b5265e57dd7d6e556be275d5fde756b5265e573d50c15d9f3bf130e13f39f1062282ccb9cf9b785fbb826f3db76a31f1a6eace73ab16136faaee3eb76a31f1a6eafe73ab16136faa6efa94b3b6f1b6c907a805f08c1866851cc620b54e96cef188c03c4f458cfb65fae1837e3c02d710ac0b2c1d793aa58fb09b31df37c03d03fca417eca68fbdb1b8e8d2b9c74de78ed76703d38caf224859c8eecef48e613611ebf9f3c668f6799a6b46794adf516cfe194ad2e6ddec618af0968ccb09d9dfe80322ffca26fe5e58f740644a4714090946dca7bf4649d9f9a7578864fb5ee4e2fc3eb7251382729fb2fde201412ec74e906f4efbea168045475a803de4a655c4ff04f60ef576f45ce9fb88108c4280fa47d5fa4f08e3b83065290df93da5627b7f543257a13fac7169f9fb1a507f2e7c20e9822172b98a8ad0505e3877437a6de2342025d7da72bc8807c5ab1d672f027346a7d518a428de64c6664ea673df21793164906045ae7f6b15a2b822e245694408d4c70c9117cb28ac4b55286bd862590c330a0296948dc49d06b9ac11825131762921daba5f5d4c6bac6f348e2b25e3971020c3bb6a904975465d7ed31962c26902555f1452639f8d17472758c4fb22ea6932f2cc5b27fb14dc2a381035e150465f26a3da0c42a568c681d241e06a5ec6017c9dc5605ae8c14fa83de2c45ee0007ece95fa4f6841d70d3890e15d37e04067d471a033ea38d019d529d40ad521e50913f38b6c889b8d4d4d518d9ab41a55108a4a78829a44a139e41655c1a4ce285b3fa427d83561b82ef0f0840677c41ddaa6a623eebb25084fa874c70221571f8e6bf59fd0f0ae957056220119deb5121e9a32a48b4d19555380d609af6b53a8334e859af2238b53f52c83c1d2d98ba48648adc09922a75a057c029172d1f6b4812445bd3baf93e4798d2060c56e2649a56cca8d0b1b91dae7df5a0a4fa8ab6fa4173922dfd47a0035b5a907467bbd69204919de4d0349ea8c3a49ea8c3a49ea8c3a4922038299155d6691cb66873ba0892d0a92da60285708f6e7b3877b64a8683f45a01924c92d8293c99db8e9cbf5014b5a901b043753c993b83fefccb31c762c1db94170a55ee4b0d3e536c1365f389964d4c1e5428151ace53e01ecc64897db04e6e9875bdd1515a2dcc420472909e683bb0b2344aa1f64881b9e418abcbb933b0c12cda79cb7d42f91a0e61b4e87ce4dc7b00838a61189e953ca291e1691f83e3a4fde6d0024f3d8612e7de54243e98018a9a2ead37dba90b4515f79136381e6a716bb505ccf7dd21c3c81f5f98bdc0c3abb5e3b39876088741ce43018840b050d8f6f6dc0bd6a45e6f7afcdc9e9cef9bbb352cd76b0b1aa963ea1a9556148ba5575dac13a3c93f06ccdb7ab4aacaf7ffbc6fff6ca4731bedba706a866896978d5858f11284cb000264299bf84a1a1385cf74afc4e7c74aba77184abbc5e0d7b822cc5832c69a97c1982be7514c9948f76ad2265a5bc22dda1b55cc874a92771948ce202641adfe7fc3cbfc197bb767cd8d627c13c8eb28677c24785f0cffa8af3e12fd9420cb0e66ff65b7ce8a7b3be38b857fce8a73308b4e4e60d079dc6613b9f0d2314ab09367384549922067a829595019c449d2b3f02317ae07b13a05a1d379daf7bdedeca590b03f6e3c08c24265b3fb063603f4162940d7388a84fbf5e3b3a96f2a905bc82e460b2c0f769f0fdebdda0a0adf67980d044729d007eb2cda46815af936229b34a8a56669914ad0cac4f7558aa48d1caa990a295832a4da4582a41520c48736b4a973e5c31bcc352ad0aa729675686676796866767948767e7948767e7340faf5c02c3bbe4f0d6d5e86a78bdd2eec71627329a9ecc4a8d13697ad79ed7cfe54464362ac6247e1dee95a388e78fb696a2bdeafb6eb83549bf7ce14d66f597562b998506bdf95315f40dcdc437d5c0ee16e852934547deb7be876cf3ad4d02c205f4c51715938cafdae431f8cb7dfa9dc31506226356a1dfab147a10bcb2ef99e87929782d51586658350e462a3f0be04e7d2678e689b479d2c6c44a0453fde763c860f2eaa91d9c538972cbc72cf56d27415179dc3289794038c3369f60d4984f306a46ab57be872b9757b160f258877884d85a5e6ae19ee590f4e5aaf2fab7ca979663437c5e19ce39c0c90e92c9736fb0182ae70ae7597b0823d4fdc6da7c82e776b2c03360c54b3c74ded071761cbc6f942e6079c0bd358a2fb8028b778ce41924f5de9e113b8932d0ce1bf604c13119dfb214f7902f48e41996d029c9cf6a8f7ba5981ab1ca0dd29fd82b69c228ed954c50130b680c8e276a7041e7706ce54e1962a70ced9d3244c838b553862b764aab787da72c6556b692524325a1b554abb4535a39e5adc406d6bc95944b70a70ced9d72c5f00ead166bc32b67568667679677ca12487b787695f2f0ec9ce6e1954b70a7e4f0cc4e59c5eb9576a2b7764a6d14db9259a9ed94daff5fdf3df86fd929cdfd3175a9a1b46b6837ec95aceca99dd22fb1a682f1999db284a162ffe2ab11ad7bd9291b29e8770906bc42475d46ed948df00fc2d24ea9cb143b255158de319a77ca903ba5e0193b65fc3f77a734936898e6133b258a73a7945a8f0a62c58269de29b5827b96437a62a72c2fc7953b25c0fdc6bd0e3c9fcf80fcc6daab76ca2c45f066ac20bd632e1c9f4a5ff295fb26fbd5b86fda19d6be29c9d837bfb675eea25543fc59e1a003f9d02c13a40a11f29990e234c2bac8c150a695fd13e69873b18ce37243b3461915db6a6d23d92d655636123bb3b491d8196595cbce296f24764ef346522ec17d32faf62ab2360a63ee675addb8a3ef6ce8fb22cfdd28c0ddabc61db970d060dce1dd0451a00c12ca15e98dd56cdcd13de3f328908da6cb79ba90a8e51a4ec14639c0a7d8e82a5d02d7274ed0837f36e38e992bb3c44f1b173e52656a192197c61dce14fd731b8d3bb50043cd461e3176970457bd7e9485303f92d52487e28d24c7cb1512dd4982e318a085fc0a9770caaf31e4d7b820b4f6798ca0ae4a7e8d57d0a555bc4e97a5cc2a5d5a9965bab4322a7469e554e8d2ca594197a512a4cb9804682c3d2b867758aa55b5f494322bc3b36b96866767948767e7948767e7340faf5c82f22b8767e4d72a5eaff405108b2df1860199b8cc4a4d7ed5f74ff4dd97e7b2a54705bafc5dea923059e8bfb915ba71b53e2a603c25bf965fc82b3a62e4d7125e0ba9521c5494fcdadca7c72c3d452bcd420f865bb474d808ff202ec9afba4cc1781b2e89d43831a8fc2ca6fc2a7886f4917c85fcfa8fe3cebfc9d26326f1995c1bc529bf4aad4797d73350c91df62c87f484fc5a5e8e2be557802b4ba046844b9ce374fef1619a4d374e667c5d24ebe2c963c68e83356ccc3733f870db8f9eb1093d6feb6134f0ffb6f62c19990620daf0e4ad0f79c864a544ec20341c8d4bb9ed2b9de2a56c8e979be97dd66c69e2b86a1273a54948bb9776394b8066f26fee11a56839a62e6de9f9d979498a5687f77cc6a9f04c679cf38ae88c2b5be7e28b8067959a45e7a4d8d1eb5b7429b3b287ed5a99a53dccce28ef61764e790fb3739af7b072096ed1c9b75789b54719070ba6d545671d789d31e0658a7ef3b9281e856a3c17e55d40119d4d0b55d1d9aa583a17d53de3235625d159c329383807f85b45e798a273fc4f273a9bb92a9870d36a87af8c129d519ca233676aa5e8ac7c729ae565f17ffc9fe322abdc3617b98fac0a73bd29871d08bb3e9ef0eac6ed640a5f615e905ce0ae60fe567ddbe18d44f048f0c4a964ded2d5835ec5033049677297c27fbae31c8e1d3c4a3fffa24e5028faa5cadb40d8eb2f59760fefe91900b485250f94e731dabbcb961da790668090d96734851b252980cd9cd1cc59ccc02ac1a453be05a5250d767369ce95d86f6466089ff94bc7c16b59cb0ceedc1807bca071b2f0319b68279405c07d9e761ce37483e14e87b70f231cfc48a107549b2ff11a151eda1aa743dc2bc5d990340dff1714716e718b05de00dc1139250cf4d9712402283af0817e3f98d0bc5f686e321e6773bc3a85ee8e271ff068af72ca5e7e9c2d32bdaf3ae6144335251b3206f41f9c22b9d58acad9ed1803d34e3fc8c451fe98d5f3c79db8993870d34137ee26728a837b85d319f76c8e7132e28c74e861be4db57ba21ef05ae49e4ce6c132716632d333a20f6e300c784791a3d7af7af1e93071742aca89765a2f251e5076832548c600407872b7d77a668bce3c498c40fe818f771210493b8c41d2f2f816439577f19656e4e1a219dfa6519e3e8cfe8df8e678b6cac7034a78cc09717411cd58aefe5acf45f1edf824e21b4b3d1fefc5f888b99de04d043a32e01d193ce68a37a27a419420ae3a9f9f40f246d489127933c3f798cf00bd044c2398f5e81103252578d31d30f1104a0f257b5dbcf8c05849e87182cea2777cf501af0fa0419eff6cf87c43a81b7878d826f47a81cb58cc044da5df7abd8746304c868f6900f41e42ebbbfae1dc184fdff8789b2744b30823270ffc241d44708f918cd7bb705dcbbc2b2fb77ead8768f85025faeb223036ae2be085eb08af93a1bf48f6c28e8fe765423c981d4578b0cc677f99de0158bcc310f03a63c24b7eb86f8c3a72f7d67a4f85e2468220ff788603a8c33318f2f6c53652f17407e632c08b183d8447c71bc5025a65b87858c0e51533d7737b61c248e19c0bb8d0dbef8230b66dd2433068804830637878a647fc311958c5db1478b30cc95804b8a6c6e743e20ec28ee34a22508ae0f6b88b09c01e086177f2219b8a809b53c1c5e6d5f5e19548bd58938a1658ea537a0b6f9afcf2af537d834fa861bb78bea2b4ccefe5853f2185f392486a7bef8963a0500a2c6256757443dc04b71fee1e78f2f929d31c99f438be9dcdf84a278907d74b49335d3e3687b722b0dee4f967fd34100927c23dbe208911bd1951d011ff9b51a6e922e775f1b658e06326bba00684cfc7bc31e826e2527b58ed31c350f692ae59f774e8c2fb25b8c29b80065ddee4f511689f6fff90d6800b9218c27527782b0a9de8763d10a57e83856486d8d15d445847225e08c2ab1620129219bae1015101d0c9f7a85cc695a65308a832c47b3541d003b577b1d4893ecc0ab25437f83015dee1c2a2d7bd0065212634e9511e69881317ef1de0d5033489ba004b9a8c40940880ee26316807341f703690eef5f038053a015ac5e8f0f2087a8164108a8ff8f15d3741eceb0481b2752f90a57b8157e2132c5f5c92d4dd00d1a22dd22e5913e63161b873176b31d031d7197808fde09373e81fde5489e3045c4e5ee94237ba3d4c325e96f030d1ec36edb98cbb1de045253c2d13e0ad93c4cc06b2543f7a898b00dcb8941a19a480703136923be81771f0f13013a61f7de9c5a61fc8034f8c11d81e0fe680cb81f7919920196f75e061023001d0a48f7f391d48c65b3008212f7304cac26b077a3a9025dd006106b18715e5a109591aa0710c8d9c4122d083aba31378f2006f8ae80711c91f12701e3044f2df6ee2ab5e2019bd20af403b786fca8fc93428a193b2f190051ac1ab0b5ca2e80558c69e64618506984fdc56056323a3e2022597402ff0c74314fa24002eb1b8dd04ef77a32e4a908f7878b407097ca0270af04c867e86280ac05fd038007ae84440fec27789f0203ba6b4074eeb8778fb01ab4a4f06f2d464e0293fcc4714fa812c51f09e8b39b4d3693a1d6639ef395c663cd514a6f396fc4613766b275da60cf8ed70135fe20d50960211b6100d7f8c55996e44236fb0816be6ee46d71f0e36226f1467a1e762eb1c100828a5b5fbebfd6c0eb1cd02c1e47484a7d3c6d1006377871b61360e3730a1e146344ebba3c44ff1e2cc8820b0ccf37eb0797e8fe7b3ffcca69d91b481f5d752fec572620349e1473e39209bced5c1e606d80beb617db4866310eb10d3118218f08a503af4826e1a45830190e926c9b09b0e19403e1ee0850037e5a63048b1ca06d1d8cbfca44bb0c0706bf3015214d99f68b73af4073331efadebc91d18f6cdf536850be2bb550404b976fdbe17f503ef5f599a572d4eb3c502722c3f253403dca8ef28f62d3f42a69967f7590af94d8556977c2dbe829b4fc65f2816a9c132ce41eb6a365e22de04816d49c2c7e1e4fe0bae03261db8b3e059527c607d75e2b633bbcfa6f75f7ec5ab321dbe45efdc83f74f161b1a3a9ed8c59b25cefd170c73ca227827aeed2c049a07f64a708bbfdda6b7c38fd91d6122d19521707128848b00293d619a3547e28b7f974212fc55b289501351456010a1dc8fd4634c5b74d66f2514c017d8b6e0b2339b22ba886c400e17b9d017c4ddf4c30cef612318498feca74b099eef9fca6fee9a53fd72adb4c1d5602d0eb967140c4661e28f202b41841b76bbe3d485c431f6923483d001b960e475e3d16800e123c9f02c041246a3de70e445fed04b066a02b83c4e5388f5032116b9633e9e64b7b296794b1ab7e174cc18193d53f4e4b4adc83166a1b8b250e41e0a239604a903abd8e403bde9e5ca6c6b01311bb6310e4a5d2b2d264ebe93fc7cb68db3febbb613f8cefdaf6de7f6cb0c0a51c859f25c11b60783573bdcfeb1b1f24628011273d62cc977ec874388c0d96008c12dcb209565f8c820a542268bbd6c9476b3ccc724b919df5972bb1ec26ec4f10032900bdaee09603280d23cc85dd5a7e7816ba5a0982d9fdf57d0fe72bf2d0901e073c5ec4d6eb3be3d5b4c94d9ea2c6777b7efa7a378c07820600159344cdc340b87e0ac69381a464370d9413a04db8ff114ad37eec5e9c8eba571928e071e04bcee204985c7f84437b432e8a2cbac6fbb5c6d49d6743659641a3bc4b4b5acf1da8559d68855ae941dd21931e243f2f060e36babb33725ba0aaa281e23432691ecc3c60ebff1f40f96661a8e216ba678892eec0243c120f3b14dc55990f5fc348ec7819b0c7ac368049ca4f1380bc7feb0371ac7e140b013a8f831f91a96ef05180edd1517b387f930fbcb03ee8ae87e04c27aec452d298f205371bf80ab4b616938fb94ce27b227615d4b866aaf0326f57e0a2d63187647e3eec075d3910ff9c2cd063d0c613c0ac723306adf1fa5a3613688b16b8678ec75108523288f83783848d3b1905ec0a59263aa6642c6846e491108b7cadacc290e2aac48be152bca7116b9661e2a3c25e077086568d8a39694b9e8e3c0eb79c364800dc1cfc62efaeb66e918b84ab1f50cf8442244deee087d77413363c8aed28b0a4f0964d1615785c57c39496f41ccd9f4032c2201160c98c35d0a1a566b24a8311c49791237219780da0c3833f2092bce60720b21e0479fbd0a89766b3dcb37f809e370c0d2426bc5125b8febd17a63f3f7b0c255e43bf3b1096778da2f19f6c6d0f2a8440dbb59928edc51301ea70310e6b80bb602463308c0a921138e46fe70dccbb09015318635ae22298f0f1612d15b15036991cb433a8123e7209570218a56696f17bd2a1705448d2a78937ea005fc742817fdb908e596d5f56c895d0af6a20f13727175db4a4298a83463e0e144225fee5c5da7783f860c19bd29d040a64f698cb2237356881954b4cc16831a54a25acfc0136fc198f02b76e4243e4c60d2a900e7316838fb45e7b846a88dd174c29c559d639ec6103bc7cf9c8d368736783f2d0a3c1ad300130e70a6afa53158e9f618e8a1debad8b96cfd1dcb6232bd7f582eb828b6949b028753ed1c47a972659445cfb02bcf86e22f5c14a14e6901b87b18177995910fb587ca5f54a1c24af90d6f235940f40ce4cebd5649dee9795e49066baf96b40c5736cc67976470e62a4ccb6665c37c7649c66dadc2b48c5536cc67976400c92a4ccb5665c37c764909c650ac05c19165a4b26192973fab24033a544b5a8fd6da301f2fa9d72baf0458f0609cce44a351ab996efe56ae65962f96acf8ee177d477042d13c34b110a9f936ab28b9a84a338895db442c74c4b48a54fb57ce6dee5fb94ca57f220e2ee70fc3254ce3c6bbafd6cfe6524dfda589a4e86f0eb04ce4cd651e2176ca74f92ce6406541e12137ee0036e2bfaaf491e893ab819383dbc0bfae389e1a7db4eb4115fa5715c7ab998f42e7c39ca5be7f55713c00f9287446d72941ffaae22ac2c4ea79a76251825e5ac6b53550292ee12a1e59327cfbaf04bd79499a15c6e286613497ac126673a966026d2e5b2154724875645aa34e2bab9124adfc321d5a1915e2d383a5a38269d5680dd65458b9d5f15b59cd83b60ae891eab8a1df88fd4a49ce682b4f65051d431582c9ff0176644022
c9e07c2f699a6d5b1ca46fcf7db74361e4fe49663fa29e08d140493f28cf348c	0	\\xdc6603a4ad46113faf8680dfef39bc3d2baf3d565d3ed13d2998f91f9944d33d47976382aad2d63d1b588b0fa69bd73db8300d83f4a4db3d5c5a352d9761ee3d17770b9ae781e43d987aae7bc813063eb8f2b7d7fecf123e63fe6783403d1f3eb175e1b5dcf551be6aaaeb1ed244233ec07bd653bc5212be
ca53fefc2dbeb303e5999f6c71bf353e99b987ab9566a010489408fbf8e5ec60	0	\\x1931495de930d03f000000000000000007385d028522f83c2ab95233d5bbd13f00000000000000005c39929e33b2e13c5631384114bcd13f0000000000000000c2fb0f06b5b2e13cab023afd3ec4d13f0000000000000000263fbbdef42ede3c8745396810c5d13f0000000000000000e49fbd8783d1e13ca7facca145bbd13f000000000000000071994f8b95b2e13c02530263afcdd13f0000000000000000f1f27ba75541de3c
7724e4c0e94a0d5ddb7adee42e42fd9a91db21ac034ee2df72390d477ebcf9ed	0	\\xf2bcf687cf57ba3d3258cd01c1e5be3d00000000000008403258cd01c1e5be3dbaf9d13dd9b9c13d0000000000002440baf9d13dd9b9c13d5a47bdfad100c43d00000000000026405a47bdfad100c43dfa94a8b7ca47c63d0000000000003840fa94a8b7ca47c63d9ae29374c38ec83d0000000000003b409ae29374c38ec83d3a307f31bcd5ca3d00000000000038403a307f31bcd5ca3ddb7d6aeeb41ccd3d0000000000004240db7d6aeeb41ccd3d7bcb55abad63cf3d0000000000003d407bcb55abad63cf3d8e8c203453d5d03d00000000008045408e8c203453d5d03d5e339692cff8d13d00000000000045405e339692cff8d13d2eda0bf14b1cd33d00000000000046402eda0bf14b1cd33dfe80814fc83fd43d0000000000004540fe80814fc83fd43dce27f7ad4463d53d0000000000004d40ce27f7ad4463d53d9ece6c0cc186d63d0000000000004a409ece6c0cc186d63d6e75e26a3daad73d00000000000043406e75e26a3daad73d3e1c58c9b9cdd83d00000000000037403e1c58c9b9cdd83d0ec3cd2736f1d93d00000000008047400ec3cd2736f1d93dde694386b214db3d0000000000804540de694386b214db3dae10b9e42e38dc3d0000000000804240ae10b9e42e38dc3d7eb72e43ab5bdd3d0000000000003f407eb72e43ab5bdd3d505ea4a1277fde3d0000000000003540505ea4a1277fde3d20051a00a4a2df3d000000000000374020051a00a4a2df3df8d5472f1063e03d0000000000003a40f8d5472f1063e03d60a9825ecef4e03d000000000000354060a9825ecef4e03dc87cbd8d8c86e13d0000000000003540c87cbd8d8c86e13d3050f8bc4a18e23d00000000000034403050f8bc4a18e23d982333ec08aae23d0000000000002e40982333ec08aae23d00f76d1bc73be33d0000000000002e4000f76d1bc73be33d68caa84a85cde33d000000000000324068caa84a85cde33dd09de379435fe43d0000000000003440d09de379435fe43d38711ea901f1e43d000000000000184038711ea901f1e43da04459d8bf82e53d0000000000002440a04459d8bf82e53d081894077e14e63d0000000000002240081894077e14e63d70ebce363ca6e63d000000000000264070ebce363ca6e63dd8be0966fa37e73d0000000000002240d8be0966fa37e73d40924495b8c9e73d000000000000244040924495b8c9e73da8657fc4765be83d0000000000002240a8657fc4765be83d1039baf334ede83d00000000000022401039baf334ede83d780cf522f37ee93d0000000000001840780cf522f37ee93de0df2f52b110ea3d0000000000002240e0df2f52b110ea3d49b36a816fa2ea3d000000000000084049b36a816fa2ea3db186a5b02d34eb3d0000000000000840b186a5b02d34eb3d195ae0dfebc5eb3d0000000000000040195ae0dfebc5eb3d812d1b0faa57ec3d0000000000001440812d1b0faa57ec3de900563e68e9ec3d0000000000000040e900563e68e9ec3d51d4906d267bed3d000000000000004051d4906d267bed3db9a7cb9ce40cee3d0000000000001040b9a7cb9ce40cee3d217b06cca29eee3d0000000000000040217b06cca29eee3d894e41fb6030ef3d0000000000000840894e41fb6030ef3df1217c2a1fc2ef3d0000000000000040f1217c2a1fc2ef3dad7adbacee29f03d0000000000000840ad7adbacee29f03d61e478c4cd72f03d000000000000f03f61e478c4cd72f03d154e16dcacbbf03d0000000000000000154e16dcacbbf03dc9b7b3f38b04f13d0000000000000840c9b7b3f38b04f13d7d21510b6b4df13d000000000000f03f7d21510b6b4df13d318bee224a96f13d0000000000000040318bee224a96f13de5f48b3a29dff13d000000000000f03fe5f48b3a29dff13d995e29520828f23d0000000000000000995e29520828f23d4dc8c669e770f23d000000000000f03f4dc8c669e770f23d01326481c6b9f23d000000000000f03f01326481c6b9f23db59b0199a502f33d0000000000000040b59b0199a502f33d69059fb0844bf33d000000000000000069059fb0844bf33d1d6f3cc86394f33d000000000000f03f1d6f3cc86394f33dd1d8d9df42ddf33d0000000000000000d1d8d9df42ddf33d854277f72126f43d0000000000000000854277f72126f43d39ac140f016ff43d000000000000000039ac140f016ff43ded15b226e0b7f43d0000000000000000ed15b226e0b7f43da17f4f3ebf00f53d0000000000000000a17f4f3ebf00f53d55e9ec559e49f53d000000000000000055e9ec559e49f53d09538a6d7d92f53d000000000000000009538a6d7d92f53dbdbc27855cdbf53d0000000000000000bdbc27855cdbf53d7126c59c3b24f63d00000000000000007126c59c3b24f63d259062b41a6df63d0000000000000000259062b41a6df63dd9f9ffcbf9b5f63d0000000000000000d9f9ffcbf9b5f63d8d639de3d8fef63d00000000000000008d639de3d8fef63d41cd3afbb747f73d000000000000f03f41cd3afbb747f73df536d8129790f73d0000000000000000f536d8129790f73da9a0752a76d9f73d000000000000f03fa9a0752a76d9f73d5d0a13425522f83d000000000000f03f5d0a13425522f83d1174b059346bf83d000000000000f03f
796dac08da302d746ee2df24e886941b2287cb86ac98b5bca41987651cc7c4a7	0	\\x9466d6aa387e7140a1bdece004283740d6893541b96a47407c70034e39ec21c0a3b82a57a85d31c07e7c21be06d761c0dea542d435595540a1bdece004283740af1f68368e1b6140493205e078803240817fcc2da65644c055bcc82eed42474056580c87681a5140d79446584b944640d6893541b96a4740493205e078803240eca10d33cdc279408f9954fcb9164d406fea40d190bd27404a7a4e219ee25840070ca46f2cd260c07c70034e39ec21c0817fcc2da65644c08f9954fcb9164d40ba5d034de5736840e6617adfbff948406c314ddf167a4c407abdeb6c8e7464c0a3b82a57a85d31c055bcc82eed4247406fea40d190bd2740e6617adfbff94840e8729e795a0d7340d11f02eeb6424440dd37456462373ac07e7c21be06d761c056580c87681a51404a7a4e219ee258406c314ddf167a4c40d11f02eeb642444029430b35bb388340c52a83c257ae4540dea542d435595540d79446584b944640070ca46f2cd260c07abdeb6c8e7464c0dd37456462373ac0c52a83c257ae45408650e80df8028440
7b66cc700acb26356b64adf5c8478fba913af305c51e5b94fad3d965a11985a1	0	\\xdc6603a4ad46113f7bc99c281bc4573df5e55e95e4507a3d691c90b1a3b4913d99410558ed909b3d39adf17a472da53d502e162df9c7ad3d187f8c667958c03dd06bfb429270c73de1909b77f58e073e733577597b9c36becb14cce69fbdf6bd6b538aa043dd2b3edf4627a9836415be113e0c4e4fa32bbec96e033c0fb5403efea0298dd24951be
849b127166e0a6f4e573347aed14904273879296bd1a6a1b2f3d192b7dc0b5b2	0	\\xfd1935b1ad46113faf8680dfef39bc3d2baf3d565d3ed13d2998f91f9944d33d47976382aad2d63d1b588b0fa69bd73db8300d83f4a4db3d5c5a352d9761ee3d17770b9ae781e43d987aae7bc813063eb8f2b7d7fecf123e63fe6783403d1f3eb175e1b5dcf551be6aaaeb1ed244233ec07bd653bc5212be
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
c2f116d87daecc46a002273a6f4d4618a821871c6df0184991995d4dff5505b9	0	\\xff72b1d134df7c3eb2fee80e220c51beaffee80e220c51be253ce3e39e4954be650b937aa23c51beadfee80e220c51bed6488d4f1f7a54beb2fee80e220c51be0326d6b27ddd603eeca5dbf2fd1445be886a7e3e0bc2f1bdf111e614bdea193e5d5101d13dd30a3e32cf200830303bbeaffee80e220c51beeca5dbf2fd1445be0226d6b27ddd603e9e608644bb023bbed7dc2db49767093eaacc66e0221f183e9eaa02d94427e5bd253ce3e39e4954be886a7e3e0bc2f1bd9e608644bb023bbeb388e710d9da5d3eaf90194ed4593bbe118fb2ec56a4e0bd0e92b54a4bda223e650b937aa23c51bef111e614bdea193ed7dc2db49767093eaf90194ed4593bbee2b6420330f4603e59e68caa092745be7f60827c9d87c0bdadfee80e220c51be5d5101d13dd30a3eaacc66e0221f183e118fb2ec56a4e0bd59e68caa092745be0226d6b27ddd603e3acf200830303bbed6488d4f1f7a54be32cf200830303bbe9eaa02d94427e5bd0e92b54a4bda223e7f60827c9d87c0bd3acf200830303bbeac49c48e6bf35d3e
cdcf2cdc19f3dbdbcb589132e89794bb1f91ee4e413d738da0825dc860eaa32a	0	\\x88fe40ca27392f400000000000000000703e63243570b63d47a9bb924a353440000000000000000099346e13f68ea63df2e4c272a13534400000000000000000cd991f2e678fa63d8550a3e081ce344000000000000000003b8ae48e2d4ba43d5d8f02c5993f344000000000000000007b526cd4e8b5a63d4d146bc3843434400000000000000000a1eb2d1e0f8fa63d829d853552dc344000000000000000001111f8ff115da43d
d25cf1304a2e2ab96a0f8ffdeaa6859b46372b4f29aaef12246f06f6f6ac6459	0	\\xae6aa9df4a00c63d1f4aab526e91c63d0000000000c051401f4aab526e91c63d8f29adc59122c73d0000000000004b408f29adc59122c73d0009af38b5b3c73d0000000000804b400009af38b5b3c73d70e8b0abd844c83d0000000000804a4070e8b0abd844c83de1c7b21efcd5c83d0000000000804e40e1c7b21efcd5c83d52a7b4911f67c93d0000000000804c4052a7b4911f67c93dc286b60443f8c93d0000000000804a40c286b60443f8c93d3366b8776689ca3d0000000000004b403366b8776689ca3da445baea891acb3d0000000000004640a445baea891acb3d1425bc5dadabcb3d00000000000045401425bc5dadabcb3d8504bed0d03ccc3d00000000008043408504bed0d03ccc3df6e3bf43f4cdcc3d0000000000003640f6e3bf43f4cdcc3d66c3c1b6175fcd3d000000000000394066c3c1b6175fcd3dd7a2c3293bf0cd3d0000000000003c40d7a2c3293bf0cd3d4882c59c5e81ce3d0000000000003c404882c59c5e81ce3db861c70f8212cf3d0000000000003340b861c70f8212cf3d2841c982a5a3cf3d0000000000003a402841c982a5a3cf3d4c90e57a641ad03d0000000000002c404c90e57a641ad03d05806634f662d03d000000000000384005806634f662d03dbd6fe7ed87abd03d0000000000003640bd6fe7ed87abd03d765f68a719f4d03d0000000000003240765f68a719f4d03d2e4fe960ab3cd13d00000000000026402e4fe960ab3cd13de63e6a1a3d85d13d0000000000002640e63e6a1a3d85d13d9e2eebd3cecdd13d00000000000036409e2eebd3cecdd13d571e6c8d6016d23d0000000000001840571e6c8d6016d23d0f0eed46f25ed23d00000000000018400f0eed46f25ed23dc8fd6d0084a7d23d0000000000002e40c8fd6d0084a7d23d80edeeb915f0d23d0000000000002e4080edeeb915f0d23d38dd6f73a738d33d0000000000001c4038dd6f73a738d33df0ccf02c3981d33d0000000000002440f0ccf02c3981d33da8bc71e6cac9d33d0000000000002240a8bc71e6cac9d33d61acf29f5c12d43d000000000000104061acf29f5c12d43d1a9c7359ee5ad43d00000000000014401a9c7359ee5ad43dd28bf41280a3d43d0000000000001440d28bf41280a3d43d8a7b75cc11ecd43d00000000000010408a7b75cc11ecd43d426bf685a334d53d0000000000002040426bf685a334d53dfa5a773f357dd53d0000000000001440fa5a773f357dd53db34af8f8c6c5d53d0000000000000840b34af8f8c6c5d53d6b3a79b2580ed63d00000000000014406b3a79b2580ed63d242afa6bea56d63d0000000000001440242afa6bea56d63ddc197b257c9fd63d0000000000000040dc197b257c9fd63d9409fcde0de8d63d000000000000f03f9409fcde0de8d63d4cf97c989f30d73d00000000000018404cf97c989f30d73d05e9fd513179d73d000000000000004005e9fd513179d73dbdd87e0bc3c1d73d0000000000000000bdd87e0bc3c1d73d76c8ffc4540ad83d000000000000f03f76c8ffc4540ad83d2eb8807ee652d83d000000000000f03f2eb8807ee652d83de6a70138789bd83d0000000000000000e6a70138789bd83d9e9782f109e4d83d000000000000f03f9e9782f109e4d83d568703ab9b2cd93d000000000000f03f568703ab9b2cd93d0f7784642d75d93d000000000000f03f0f7784642d75d93dc766051ebfbdd93d0000000000000000c766051ebfbdd93d805686d75006da3d0000000000000840805686d75006da3d38460791e24eda3d000000000000004038460791e24eda3df035884a7497da3d0000000000000040f035884a7497da3da825090406e0da3d000000000000f03fa825090406e0da3d61158abd9728db3d000000000000004061158abd9728db3d19050b772971db3d000000000000000019050b772971db3dd1f48b30bbb9db3d0000000000000040d1f48b30bbb9db3d8ae40cea4c02dc3d00000000000000008ae40cea4c02dc3d42d48da3de4adc3d000000000000000042d48da3de4adc3dfac30e5d7093dc3d0000000000000000fac30e5d7093dc3db3b38f1602dcdc3d0000000000000000b3b38f1602dcdc3d6ba310d09324dd3d00000000000000006ba310d09324dd3d23939189256ddd3d000000000000000023939189256ddd3ddc821243b7b5dd3d000000000000f03fdc821243b7b5dd3d947293fc48fedd3d0000000000000000947293fc48fedd3d4c6214b6da46de3d00000000000000004c6214b6da46de3d0552956f6c8fde3d00000000000000000552956f6c8fde3dbd411629fed7de3d000000000000f03fbd411629fed7de3d753197e28f20df3d000000000000f03f753197e28f20df3d2d21189c2169df3d000000000000f03f2d21189c2169df3de6109955b3b1df3d0000000000000000e6109955b3b1df3d9e001a0f45fadf3d00000000000000009e001a0f45fadf3d2b784d646b21e03d00000000000000002b784d646b21e03d08f00d41b445e03d000000000000000008f00d41b445e03de467ce1dfd69e03d0000000000000040e467ce1dfd69e03dc0df8efa458ee03d0000000000000000c0df8efa458ee03d9c574fd78eb2e03d00000000000000009c574fd78eb2e03d78cf0fb4d7d6e03d000000000000f03f
d537c20f379d2c7a092b46efab7110b2ccc616236eea687a97f1a4b2e65366a2	0	\\xdc6603a4ad46113f90d37c30cdeda93d0323cebf9cedc03d1dbdcf244c33c33def278473e148c63d92d8be727063c83d5cdeb7534ccfcb3dd9f21c30991fdf3d8cd0b08c6fb6e93db04d0c525ebe12be13f3f48efbb1253e0b767706fde3473e782bc5e06740df3d604b95063058213e13297dd4c621193e
dcf3246304273de131392437340def9b17f1ae931e9184fe43e6f2edf085cace	0	\\x0ae3a5e74990733e89659a47ba4747be85659a47ba4747bec1bd5d9fbf3e47bebb0ef77bc46347be89659a47ba4747bef366bad3c95a47be89659a47ba4747bedd1d0413935f583e6c3965c1fb343bbe3a0bf40eeb80f4bd4de09164df1d073e19f8404cf8c2f0bd0f608d1699fd33be85659a47ba4747be6c3965c1fb343bbedd1d0413935f583e333b317a6ce233bea9450312c275f2bd50b50bccb90b053e08b5e7dd9f5cf0bdc1bd5d9fbf3e47be3a0bf40eeb80f4bd333b317a6ce233be333eb6eef97c543ea90169aa4e3334bebd4202c4a22deebd423a1845d983083ebb0ef77bc46347be4de09164df1d073ea9450312c275f2bda90169aa4e3334be486a751e7973583eb1a223a958493bbe9ec4e00668b3e7bd89659a47ba4747be19f8404cf8c2f0bd50b50bccb90b053ebd4202c4a22deebdb1a223a958493bbedd1d0413935f583e0f608d1699fd33bef366bad3c95a47be0f608d1699fd33be08b5e7dd9f5cf0bd423a1845d983083e9ec4e00668b3e7bd0f608d1699fd33bed3b939300576543e
de42b188bced4487ade0e500e73bc0e3e31a93f91c883507969a5acca79c9acd	0	\\x956479e17ffdb53de4f7f9528150633dc19d0c7371afa13d7cc6d43e2f59a33df5beca060143af3d38b730388992b03d0345d759c3ffb13dbdb4ef0c5ea3b23d0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
e5d6e6f5b3f5868542370144ae3f4530c6ab0fb0700427d98dc20dd209784be7	0	\\x7801ed7d09731b4792ee5f6933b85ed203c27d7783b6e60d6f523cc543f2a19d0d1c0d096b12e000a065cd86fffbfbbeacaaeeea4681a4646d8cdf8b75384474dd557954566656d67faff48bdbdbd9cae67faf5c3ddcdd75a71ff9732b58d95cd97e18bc2be6de6c5e74071f5bdeafc574369a8cbd60d39b3ee04fb0d25ad90a57367f5e39dadfbbbc3cbf5c3bda5fbbba395dfb69322e665faddeac869bf8275affabdf7abbb2b77b74bdb7bbe9cdde77a7c5cceb0e06dec3bd379f78779369e1cddf77d1a2ef7bffe64da61e4a7893a1379e78dddbdb49bf3b47b72d66ccdfa36877ca518d66c89f7bdddee457562fbce1ed64326dbf5d69d54771cd515c63142f388ad3eebcff1eddab09b07435b2f97bb4f96132fda53799fcc2ce6f27e377c5d4bbabd7f10ea6c5476f387af720f3c05067f3d1ed2dc63099c9b03918b48fc6d7d7ff679b5ff90f402006a4debcefca8afc172136205c12a49e16f3e9a88faf6d7ecde6dddee87634ff88841d265c9e5e797dacfbbbc21b8dbdfe643c9f766773af57cc3f14c5d89b7f987893deac98fe2aeb3f63ab29aa0974d9283e4234c5b478236b79d946e07b6f1ffca8d7fb7697a533e46c8fc683d1f89df74fe084b76672d7599fd9ac83df3bfcbd3523d0f5eab17e078947e3fb87f9cc5bfb08249d7cf0fa40935ee11583d1bc18b0952dd4df5cb95638b156ce513a60d6cf6abc5fad6eaf465cae1d297faefa9141d586ddf6f6d0b45774fbef65c8ff8e31612900519936b0b728e6d22d09649f28e7ad99a5539d22236d271d3f4ce2b89367699c8451b1e127ec5b2a4d2777d222f06a3afaed3ba2f17b2e11b06fdefd052b3f19aae1294c97de40662b97058151e07b3bc0b7dff6d924730e8bdb81d7ebf67ff186a671ab2e1104751f6eb98eb72390cb7032bd7bb8edced4021217b64a3af39a8b88ec9f352bf86a75773554abc84a9a1201547f90796b01801f8641e8812e38d0f516f18a6bb7b8ce322962ce1e88070b01dc68c00e9955b747a65b56d9eff6e7932958c8fdfdeda8183cd50b51eb14f8311acbcae1b36af7d8b4cb42e5f80b33a66f6bfc474f061c0254c229c92472d47c2349e09de88438dc1d7ff4e6c5f44e3a440172c8b59df39bb36bfc1544fa6a759f7c697f35028700079b8259089b54bfc9c3b6ce76d74e8fce9ae5d7ff0a46b6bcad71510c66e0ac03aca9b44916544f64e3d2c062d37ecbd5235a202f5b5790e784af01d49eda1dfab7607ba492db8fde88780b34d6bc795cbc03ebf8b5687b4773f017ee1f5e817f3f56ab47127f5d4c07a33ea96a3bc0b76bb10eb858078f2c566341acf2f5b9ab45aea795eb5101c7ae8f4de67e8ac18f0d88b8ed9894c7eb8ec6fdc9ddfd6da1418175b453f0f96144d297c5d5abcb057923a9c46b53bd257b9dea94fb20d7f23b21adcbe2d751f141f1256fd6fd881dec3d39fc56287c71725b4cbbe37e41eebdcda4daeaaa0dfeabd5532eefe96ab2802acee57abbd2b53935462f88211d9e4d0c73f1de01f2e068ef8bbbefbcae37c620b9e90e263296ad907c4b717cb5177b6b5cd769c1293f18e61e462875656d5cdb4c09da9d244b9230c82131c45998c5e0af1998a1143fc7dac8d27c788fd97b83eef4178fbfda1ed75572e6c56d31eb4fee0b8fdb26d8a2a178d9e44232ccebd1bbf773244342d14be8addddf0987677e9eb5e3348de22c0d3b7927c83aec5d182d36d50fdd5f0b30e2f1fc3bef7df716fc163b0a58ae77379a4ef167f6301d76fbc23d42b2d153ec66d8d61c1d2137f0a3768639fae82888523fcfd913ab71fbfe849ec8394f26a455e79c901d447ed00ea3b89365591c477e265db1de2776251cb7c094ccc628c88754d917a328cdc328890840bd2f86acb10c6e2dc85760237dafe0ea81b98cfbb70f0325e5846446c08f31a03cf006a0059155c8836b7da358d00eb228f4a3a81365a98f6d8a9bb2cc906d3c1735489e3b465202f22490586576c8d0b30bd334c893bc93a66676acb4f71b762def1f0fdd318445817d4402b5dbeae8b698c1b6823c0e3b9d14289efbc4704a1052c9d116058b5a5b1d35ae484b23919f03a459ee27791a9ab658c9d11629b3de56dbb4862c8e2cea74b23cf5a3384afcccb4c66a8ed648c1cdd64c73c863737196002c61944679969be658cfd19c104c77001906920ef95c4404558c0c9f3bf2a94e2c7f93034a24d828a296e4f3f37e349b4fc63a5fa310304cf2f9399e8c6685ce26f0b645668ef87338fa6d0ec1bfe5857e986e04e146985cfbe166906c46c14f2bbfb7b4786c8e50dcec1b622f57dd29afee3067a920b62bd03292495d5ada635e29e3ecf3eb1191e480f9d5a67bc8cf2d3005756cc1221c31c5e6ba2f9920c22e728ff971da20ef135da54188287eca1c1b0134c99c35d335fa9f2fa42b6cb9584cd768f9ca95a32a5d32eb62f45b81036e6be58a5fd79379f796120af750245e339142bf70941b7e1ddddd4f66b3514fe8f4355376ba63ee4e387954272ce23bce3d68621b3fc9ca52b2666eb1ffbefd519d1e4a8179b7990e0983bbe65e33fd50a55f35d3dfa8f423a487ed3048f33449f34e1675629c2fd037b6bf97c84bda691084e01b61e28751d6d1278fe3320bac29cd9220f3734db827c80ada591086dc4d93208d90af79e369550d8de5599262cf53047aa6b3a21863c993388f747be73a2309b16175f2802c37d1acf042e761ece82d0f8328ca34377aa5b33274e1071d544cf344757589ac308849eb58727d62dcc66fe673dbc7cfc69aa75cdbdd66fac1aaa4ef35d30f55fa5533fd8d4a3f44fa4a0fe758e2d0113eb05c69d6c9b11777c214ec2bd0f2c74be4656d2c6407e3c7928043e406003aab1360edf308674300504def045951db4f92200727440d0096d884bde9b4ac15b3abb49360a955ad339515453ed00078e0a39a5ee5739d95861924a438f5b9daaad685cecad3005b3c015d014065c518889f45714aecd10d5e222b0a319e7d40a226405a880ec4dd5c3d14199294658465f5db3ecf38ead4ce348e7c975cfad8b9c6d10425599e6d5c59685e447022cd819e624da16555021d6eaebe594d9aa73568bff03fb55f56e12b16be5285799c3bba3abb39dddebb3407afedd570bd559ef0f8f5fd0b1f4aa3dae98cc9d691cf6ade5af2fa8986833b5b33c7f0efed8fbfbe085a18e5c5e5f9eecdce354674bdf7c3b53de61d8e790763fee664afb65c65866329cbbcef3782bd8dce37a75b3f38db7cbc6b281736a16158ecbacc70745de6b9bb2eb31feffa25bb7ee9e8bacc70745de6b9bb2eb31fef1a3a88cdd56347d76586a3eb32cfdd75995d6a0a2cb431992d9f0dd79041a3a755f882a3bbe0e84ae4b572cbd55dff3e644b6be644b92539f89784e22655abe3e09b8a34165b0fd7d7bf590b365cfdeb733a4aacffc56acf55f46235d21359d217b239dc47fa42890396e0b23d76945f6457e42cd7867992136c6d5fadd5087f632df836f0ff9eae8305a89f41bede52c50c216ff8e40fb2ced62a5d1242971897ce322078cdf4d78be95b42acf89735d65b7e2b90f3fb8d19de97636301308c337f6d35fde55aff5f2659e7cf152d2e6e75659e9b5d94d9756ed0dc1a4a86d6dc1aca0c07a72af3dc5d97d98f776d78d6c2ae546638ba2ef3dc5d97d97f122669c8651fe2d672292ba594d5018bf904294bd5592e65956d2e88116ed6ad48cfe24190a065580e20945935294b4f71b99485f6deac7614a7ad64c82552160a5fa9c26e292baa4959915bca120ba1d1233be6b6c8d5ff90948531ef60cc4d52dae14a32c3b194659e1b9fcbecc74969973dec3aba2e331c5d9779eeaecbecc7bb7ec9ae5f3aba2e331c5d9779eeaecbecc7bb3e66d7c78eaecb0c47d7659ebbeb32dbcd405487cf94b250f882a373892ee5eafe0f4959e81b5d3c26f9a0040ecfcf92b2323d91255216b2897b8f48592871c01284c767485986793aa4ac687d632da194958994253f83ce73a52cacc125c6f507a52c333c971c841e3e838d996de3b5d5f4976bbd2165fd2f9334dcd3c12e4a3a75b38b32fb714e5532b4e6d6506638ba2ef3dc5d97d98f775d32b466d76586a3eb32cfdd7599fd276192865ce821f3339d62e60fb395fff81d5a5cb16797ce4fd7c67e4ff5effbd1ed600acf0c7a2d75a906145dfd155d99686bbac7dff1dc5b7b180f607b9cce6670561a8a6171068bcfb4a0d950f4f76eed3edd246a5e28282e2a7dd32fbc508adf60c485ff0606acbc78d8a668fa2fbb1f4afb65235f34fda737fbf461e9c2103d9ac370867a0d957fcba31dda835152fc2aac3e5c2313ebc09ec310e12a2c9603659970658b2dc165aad0ee15625650f94ca95b52c4b27004eb6d69392564c4aeb0dd9d8df821c68472acda64249684f30f6351ff8bf1e0b2f8c7c3685adc0188a8244683b3c99c2b252683cbc907652ea87a4296180e2e14e4a7930f4811e3c1093c1c6ef1217683d2aef0865604c117dd126d533f94895c1b5888c528fca3181c6ebba33b824da1160affc464e5fad204e79678eb9d2b7bc6d6b6d49ffcda9dc2aadc2f803b0ab0da690a4d6d352d4d304adf8fc640326306d9126cbd60da5df7236ca9623486afde43ff3d1b10ec84f1a374f7dab43c65584030b386d3cd12829bf526609a165f20362028da68c0ce172cac5757fe37ac2c58d7a85ce50ad2d5abf284c18a826f8d8a264fa19b7268fa50f3011294e3f2138cf4fdd1d8bba5ac41da9747e972ac83054edd104816d43e8911486a455397ec92427d63eb7094d5c8b8f7e0ef69b4791a3b0f2e5479733340a1eb68f33a6e417f176d5ec5cacb674bd954968f9ca254de8e68ac81952389623f4b2bc9ca951360b08e25c8d050dc0e721832fc200ad3cc8ff2aa21570e1bd20337ae1970367d456dd7abd5bc15b5aead64edfd99d7545d5bca3284d92939896b60d579aa292a34cd2e420b8d9cd5b162900c175c6316d79e0a31656942b7e6b8794a37b085c337d200245de6ea3963d4dada1c3589b6b46ab0bfad1db8a6a86196bac71a76c5c4ae769c656198c0b58666400b9cae9c25e0ccd150d8ce221898421a0cc3248f2a70ba72d8500d89e952bc32a7951614a9eca658a9f25c448b3ae00d77cef556f59b0a62a326fd26908593992bfb2aead71403bb30bbfc98fcf56c0d3f50f32fb459c0ecf263b2b11b567569d65dc1668e61d0ec5a53c91c459b47cb08ab0ec7d2436c4dea5080ba7a75794d539131c26c6c281a7c8161a98655512a5f0c0869dc95111c852f9aa882628b7d72c24a783f0a5b98e78b102621fc15ecdd380abfc5545deb72b676a40a1914d283508864fcbd4939676b2f61b012834feb2547a550ae55826a0f7af992524a25707530c3681c07b2924f601c608f0d5b6b854cae1c2053a5d11673f1603a1a72532743f3dbb01697b4af1607abb083430d97e81b810bbe2a14f8c190f77ffe763b1cb78faef6cf2f4f6f4eb6d67645a5c4b24ac5fda329584e9e2576239d7d8d6cf84a1fe04f40b7dd9f4cf18308eb06220f5a07d1ba1a8052c7d3e81cb4e32483713786bb123cde526367dea2f15b91b33223801b07a5dd00075aa3d3a7b1ba41f687e4dccd86ed45ad77c99c8ad47f6a74b4de3a74302e721c9aa75766c53b2d52d124bd020793e95df756fc6a682a57e8cc056860ef4282c6538dce11d655a333ef1600c5368ea26fb1d60be82c403a52854af45434a5d1d90c43a13334831a9d39aa05748e6c7436352d74e6d2ba762ca56e70e5544b8b517e3e5c80871b406ea2402610a311d920815c10808bb94838dc08fc760432303b424506718d0c629b0c4ce1053240a9b3b51dfcabc9c014acc80079bbb1210364930cf0479181297e10976410d7c8609f45e1bb00c23d3285f77561219cfdf81b80bd56ffef8a825e9af2472cff69281663cc1ac5628362f1b798c7028ac9021ca94225cad450cc0c43a1585ca21847b5806290bf2a8e696a5a28c68ddab58b2a1473e55828c6ca226eaad2f2b3ca06148144548eafc9961dd490887e7738dfeafb38eaee056f910811eb8da545b3bfdfba84a3fb2ef6e3b51f136c32eb7f0f5b01a7258b42deb0dbac8645adb01056498b194318967adcc158f747a9fbd806fa63b4f963dc927f95f0f3c6745797767f88367f00d8d07785abd87f9530007c2dc1b0b5e0a305c15da42ae50e5313a4c4c1684b39915819dadb6beb5076f15a86aaa1040c2b43fb816da97dbf96a16ad0a5abe6f5a43dc4b6e8d0d5c8901aaa82596b22f251b889f6b1c05a561485ab41c9ea02822e57331f5575eb8425c4b2406da653d3254a89338e6959c158814b0d1f358e9d820ef6caaab5034ce050bc6384179cecedc3a3e56c77ef077414606e018088d225808f01e0d3adeb9d4334de325300a8551ab117a093265bfa071001a8bb8f46d7deae78ecfccb37cfcd5bcbe974b8138a724fbebed6cb17420f52cde5cbac811e20ddfe7e5e91953ac64a9d28aadc5a70a9db55b7adb6942dd342dfddd54c6887a2500d4b71bb433228f83432540d25cc584d1dea1a4a96a865a81ac7cda6dee81a74b9abf5f1468d4a5530f885bf5b10c4b75e3e7d4747976b9088a95b07db932422d52a12519f351291e16378c74ee1a94e22a80e994fcea6c8789a44203369128940226a0a0d12514d8244e4c7a791c8e7356f93c8e393afafb54d22f5853024a2a6d060139f3948255352f4352482d64f2295bc27bbb985a5bbabb1da451633724522cd8c035de3703143d5502292d5c7a1aea164a15a86aa71dc6cea8dae71b298213554851a89c420119e859fda45a45c83444cdd3ad89e2411dd94d945d4678d4464f82411a7f0572711543f84b847f5cdb34804329f26911824a2a6d02011d52448447e7c1a897c5ef336893c3ef9fa5adb24525f0843226a0a0d12f9cc416a129101aa5d04ad9fc42a195733ea1619ad497dea3285b2d47c51930c3406cfb7c0549727965b52d0a068bc4b63846565419ea8bbcb1b1ca2dc36c69fcae8246aed47cc3dea66c6a2b947b4da0b8612d1671b4389a8b0cbb1694389584fdcc60fb1a1d48c1f624831c60f31a194c60f31a2348d1f623e511634cbf82126949d05e3871853dcc60fb1ac9c2bfdbd1854761e337d8871c5b2c22d583ec4ccb2d4f0212ac167e826216796bac9f0d37593378bbac99bba6e92e705ad9b54870d0a2b10529b0774e30c8a0bd4eb2debe3fbbf368574a81e2b7d3476f6834f556f4a1d8a2d8ed3d945b4791153bda91a5645f5d18e7fea2c49b8813a2a614c07ce7340bd06c7cee9ab63e48143e179f088c2f360b9c2f38d11c8e5f48eb38656101d3ea9efe4ad9586ee4df49dcbed3d18060ff7b5cb3d96bb8a2b07a7f74ad143ade08aadef94ee0dd07756b5aa5136392b55567bd74855d71120683001fae2d6754d3b8a2fb5cdb28c6904c2be52dfd49a46aa3a3450f9595db9ff41c9e037a6c3f270565398f2a20a3445a5406ebac229c1d115526516a50b8c08c6d8cb83d6715dadcaf308ae0f67392eb9e4b8c7882baf092f2e41bf54ea7a9595ea7543d759ead3d4c94523dc727ac34299411fad464be8add2ecec2bfd5f6d649609a63166c9a95437cdb1e2c4ead0cbbae98c162c4b532b8a5b5b53abce6398aea8aa1b64d7a4dc061d3a34b5078f686aa102579705b40e82e8a44fc66f0cba283a2c15b5874407a3b230b76bf66c452d2f2f35e9906bedb2512abd982ba75a6b0c928adacf03d4a38ada6d48452bb6a2b641bfb6dad3a0d6ceaa929d768dc8771d37e9b7a6d6bd86dc26cb5aa75f57d3389f68fa95b64d8f3fa803c28de9b0a25f345d6a7a2f904dfa35a54c6d1c619cf4ab66f1da1417a95dd16f5d1f5c2a754d83fbce06912a0c819ae612f8cb69152337ed1dadc64b68f5a53df297a276ae0d136a673785a9e31a29882d7c1a053914d1078f28a20f962ba2df98a5501454eaa10f39a8050ab2f5d097a666c5ada01dff7c833106f9d97a688964f4a97ae89b2faf87be59a6872e259d9b68f3266ec9bf8a8caeea7a682908af0bf1be78961e9a221fdc56705a10cba6fe09e0985474606e24f3527c29a7e24388a024d55236c52655fd5e2aa79afa847fd9c62eecb4371ddad053db867ed3d9d84d158ba112e388035136f403bb99e5b4f869726ab6794067873a5151086da65532cd01eb2c9353b3cd8bfc05662685d4bfc674b18cbacdb40ed24fa6eeb485c55386f954b6be60e320fd16eba7a58bda629fad1da84225b9dafba31985a2eeb4945339a805eaa6d4683c582e4d4d8bba97391b29c908c3e00e58bf036d9b901773ea722a43309472aa1cfa315fc3809f90534df1ebacb6cfa5adeb4c0c47a932a2e34b21617d9f73098f959c2a6d9b711839d57458c1024def6650e910bf2f908d6bffc7a694a9fd849c6a8a1f67008fdae7b2badd13259a567a63feffc1d4d6822a5ca89cd6ff83b2dca307c34f1554e9b1d51c9a0dfdc71c085e37c60a41355b20d52584768ae9d8822a3f6b82aa99ee0117b5ce1116fa3014a60f8c1920aa09313384987d0b282f1022800f4254854acab209d18c4211226cf2caa3e090835a2044089c15219a9a16217e9e779c26d33f02a81d545eea51b0cd1829a5a08a8f4f11544df1ebbc49c070d2c3c1dd10306ebf7eb2a02a6d1b123482aae9b0226034bd9b1b02463609d89432b59f10544df1e3bc24e0bc46c02f4d09d3e01382aa294ee02fdf1c9f27a8ea3109677999d33fa236cce582aa19c4015bf8340acab1a49a82b8b902ad370ef26fb1cc0b1484d50705a9422549d8146446a128282f2988835aa0a0dca62053d3a2a0cf7348d414c4ca8f384c207ba9c3c43683052d08aa48145a11a909f8df7098b8e960f377384c34ab614db5c344dadac195a48a6cf0a5c9060d7183ba91ba2e959c11756eb2cd9bbc25ff6a41d574a71c262e58b0c50d76f31a5043df1525415272384c40a230615a2406281daa29b5023c653afa287f332c664df15f79e33aaf639c747be262af34fea59399f8ac5f229226fa12e5fd6fde9a446c1367f48ffa43dd899854f720ae8af16c843085888ceaad95d1e2e036df3771beeee1d97d7fc730973dd8bb21d4d2c3be8c8f84b87092cf1cd1d0bf29183b0e5fa28f872e19d7064cf03851c597d363aa87e06aac5ac5491af51e18f0d63d18161565fd35c2d8227edd94b714ead71cac46454dbff5ae0b477e2bea1b6a88b69e575c3c75754114f6d635084c7ffc70d7139f3151df57360e7bd0ea0e046658dd1ce029c50877a22e0f3655b82df44a7ff84039f5c209927e3512c4947e34f283aa6c1d9c0ba5a90146983de84311fd274a3b19821a4157c74840547fc32b19e1cc0284aaf163788efb1d6441e5408719712e93c0468e9076f4b1409c3b84cb89f200e19332c4bd93f838d0012af706c3b24f95aa92118d7e5e49fc6f4cfa4f2a9dd18c14353b35d410eb9abc0fee12adf3106726fcb0fc8e4bb666078424f13228127cf5a84ac6b2d1bbdf15a3af1658e2247c7105c75e15d605fe2e72930b7f61dd542c437e574ae39a93ac6890430b5ed09d6149a91c46ff74f280d8ef677e88d041800295a9e080887584e0454182f874d48d5a00c417b4d65867842e0a00bdb8e323a4900050da4a11200a511c7179a093c1fb9f418a104891fe1c0a82fce1887f489565d8064a643ea22265681b9707108329005229ebbb819481202a382128e980d2190f060b1b9e0b829096cf2342107ae5ca737c3904d10321883f8420ff3826a434e41a5b4ea21757f065d51044378cc30335760541feb620480d404971fc882c08e25b7b7b1282f8aa4310097500b27e49afd45c2d03a034050066880a86308561e8c7126d8c00943c00834e0432dfc4c7858240a838049a9c4abb00608eb8617e1ce1d64187e44bf821ab321618f849a28302259df0736ad65cf08304751e137ed02b3e077ee881f0c31fc28f7f08bfc67caecd3828789cc42faee028aae1876e047ee25fa02990bf2df8516d53c24f743816fcf00d4aa3cb24e1873f8a63f21b3ae8204094b700390748b0e0a6b2119a0d5c2e4720b63c058d69ca53798cbd1621381bb8aa8ac349b84916e1861f8e08a7a7921f23b4194268027a29986f8600670237e42dc24d121d709374c22d792eddc111f49c56d11344227a0edcd003e1863f841bfe38e6736d8621604b5e5c2525d8740caa6389aaa3c1568f9723b1d04bb051e4492cb0e11b78be8b3f041bfe6cd4e90e2975ba4382053f7c81ee32ee7c6107616623048d43a03ce19cc80b10e52ff5b3204913c4f38c41469a734a1e01c81f4054c41f4775c039f67d72ec5369384e5246edeb20701f19b00620b2160128890e004a3a01e8547ab9080fa2e2794a00d6d485cb19277a2000f18700e41fc77caecd380482e98b2ba8ce34e1a11b213c28d8caad8fbf2dc2a306a184203f520b82f8c6b970177f0841fc69409029751022c50221be96b14e641182081c8c388d7942d92502fb93bd4ff20841fe90ad42aed76113f5fd087b31b520b2f7c59d244650e010f1faccd687ac45084aa20382924e083ab5252e0842f5719e118250553d8704d10321883f8420ff38e6736dc62110cc5e5c41e7a221886e0482d0cc9410e46f0b823c51941094e38505417cf3be0ffe1082f8a358277e009436ef448a0538966f7762482b411cfb31e044e950484f6505e07e084e9984799c488844b24ec922dcf003ac06712f03c4ff077b44a8634672947c8456cef33c8b110332492aca43de22dc24d101374927dc9c677417dc70e03ecf093768289e0337f440b8e10fe1863f8ef95c9b6108d8f2175738e86bb0a117011bef5c1a99d3be7ff93b1a65c4661cd466cee31d72e5eeb51cef8ec67c9263c04b7872bebbeae3b9107cc801cfbe398e3415f816175d5840ce79aa40bf3b638af858a99469f10e272ca4c951eeb23bfe05bfe5f066ee852f5c124681c5dbc14894739b7d9b58c255b33f39a6d52e1397597260ab57d2f392135ba392ce92335b4fcd45ce6bfab7ec4474b6c2d5f2873903ff23f400fae7031d3c9f944196a050c191de049fd4f1e1e47916b84f0d10827f613356da491d21ae763193473be5e57a1a6e9e29377075dd79e7f0fcfc6a6f6d3bfc0bef61d6de70017656471cfc64f07b5c30e7b30992652e7823523ae2ef8edf49622ddcbe434aa74a68a3bc972255949668fd6b9009e6bc1dfef505f424faf985ed68739bae4d48837701b989e8c9500feefd5fbb4b7d0ddf7fb68900c0788404d578385357531953f43cdcbc502ba0af9bca1d01f8c79fe0ea4b0b4e432c5ec64edd0da1af913e9583e571b079c28b0a2827054b7f2e0c9dd425e5a9287a156e5ec2010923de5b3c70ea69a8265f059b977693ca97aabae5a05a6ac91fad072d6fb862cd1e5fb01607b51dbe88457b25cbb9fe3dedc5eade0f17046e43fefa370cb4a3fefabeff17eb626d7997d51cd3706d19a827a0c33f56aa2c88b9b8a2f0b8e6c4cc46ebc736a961ee90386ad036e9a8612e5ed8b4227730b4c2112730e3fbb5de12b380350edcbc415455b1da0166aeab1b25c3e3c5e5f4053c05206aca6349e60ef0ff832130e5c2a5968d45c1208e63c7e1f7d867110159fe83819b975bf05f2b11d0280d4b9d29416751ca81d8a61e5b68ac5db9d052ad0ecbd61f58e83f6f142c6ba1b138d85565a14f1e5f68a5b50292d968bc41a0c8d52b64946a5ca0b6215eb0195c8d9262c073f10975e1b3dfe2d56eb4712abc75435dd1641856b2ba52316603d6dd35e663750d7e59ebda05e1b2eb3357d7d498894eee3c7ca12eb8d766290b57a658248c0b7a74eae7f5c57aea37a055decf6a6d28365eba755e2c74c0b93cd2010e408e0ed266070b0a39bdcb469b67cac95185e630bb6cf42fdf65652f84620be3e45e084f5f354e75274cef71d1e649c43d4e65a95b61409fdd68c95ea85d474b5f4bb317b2bcec85d1e6259c00b9172eaaeedc7ba16e52f9335a7ba1b4d47ac53f662f94d9c8f010d6586d6bbb51633fa383a59604cacbecd5cee57234400462b59fe9e61dbb93c36b93cbabeeab19a66921e8e1aac37cce1a262e496d3fe3a0aafdccf850baf6b3c862b3ae4b667f80cd4a9865c002479125219d25cc324ad047c7627d4a05aaf698e8f13da6b6c08023b0075a556bf2d0de2abbbc6bf2993579a9f6e5f618897e08a3fff2c94bf44394684c1e032ef9fee39367a805e18002370d6e37f3c58a5accf738aa335f17dc4be67b1a51a66ef27dd3b5bdd8eeae311fab6bf0863adf5fa4697056bde59cb9ba7e65ba3e8f5ea848102597e72c1f61cbc875b065507b83ef9b0e2e163ae05c1ee900bba8a383acd9412d4c035d8135df8f37cf942fab8ae163f87efce7e0fb6a9ce4fb316e78087b53171d35df8f374f62f27d95c5680e829bbbb80ce23c036997e3d26fd7f07d9617be1f6f5ec275957c7f51e5efe6fbba49e5856bf17d69a9f58a7f0cdfaf8657f1fdb8c1f77976347cdf94aff83e07b5788e51b337ced00ebeefb86b237c5f77e0a8e1f07a14be5faba1589f7829577cdf78feba585f6cb13ed7cdc93fc0f763067e052c96b33e9480d7cd02eb3b16d389e2fbf1e37cdf317958636cbeffd8e4736bf252edcbf1fd9c9387abcaf2c9a3c4014b34f97e35f993c7277f6e90d106b79bf962452de67b1cd799af0bee25f33d8d5d7cdf746d2fb6bb6b98ddacaec11bea7c7f91a62dbeefeafa95e9fa3c7ea1c2b3547c1f5d3dc29691eb60cba0f606df371de0fe5aa303cee5910ea076757490d73bf81d8a5679c1b1d4842a5e024d61e3d16528f4440177294f2f4b6848fd8ad977280ca5285e80e5b3c4f23c19b3ab07ca5815dbd7ca2ede5ee45b84f264e7ff61aa995ca5ffd37ce2edcaf9ebbd4b6ffb66f760ef1a0c0d9ca42ad3d0c89d9d5f7b5063bcde3b6b16ac1eb0149e7874b6737e7a71b277bdd72cc8f8a35a07a87eead745514e770bca90dd451e36d66bf01eef5076cd7bd008b80aa701df871d25f5bef512fd1befd2ceca90a96dce59b4a24893b8aff8860142de339d4f0b6a6dc54bc9047f85967bf98b6c3bcc2defcc5adda0155a1df48b6caeb8a7b446d49e6843957d4933da6b7e80db8a225c1e4236defc742c933dd43a0620b2b0d97736b064f51c59b61d472d44f45e528bb1beb99bec3a6a219eff925ac8510280d4b2b68a3d152f67bf998e2770d9cb41331d0f9430fdb0998e979098ae9e7c2ecd3eea956720686ddadab1faedcac282646a415cd50e569755438e5a1157359cc2962e89aab6a7aad5d644c29dec2f64e049605994850c38c6cbaa2c64e897adb7e84657bae56e2ba7bae6b294aea10bcb92eb65115fbc7a356c4c4be6c72d8b83da75f576b8b41a72a4da9eaa565b16098ab1bf9001f759b52c323eab066ec0a96569666cab8c2d79211bde7278e010144e6b127de1e0fa469bd25640c6a8c97d4f3eca5bf8fbf2f9c650a47ca16321c96df932c6a2a340335225a82921f3ea74ebe464cd1a29ee606faee27e1934a2b69eb24cd6a60859992dd3e21ada368b4fae29a605abd12d36ba8546514e71c8ede756d54faf5855f79e5b1514bdb9ba67f7baffdcaafadd6babd783e756d5af8c59550f9f5b15ac6313aa77abea51a0bd3f9e0733e8f6ac555f0233e34f82b69f0933bc2645ecdd368301b81fad6ac14c57dd7b6e550b66baeafe73ab5a30d3550f9e5bd58299ae7af8dcaa16cc74d5a3a066d27c8ace702e7f1a66c683046d3f1366b83da560f6ccaa16cc74d53d330f80fbd15e2d98e9aafbcfad6ac14c573d786e550b66baeae173ab5a30d355b7020a583befbbe377c56c13ef988ff1782e0437f3503caef0406a254f86a437a355fe77c84230b36e0c261fc6a5585ca66c7a4f49c85b779387318ce1f08da6ec3533e25fdbdb1fbdc3dbbd2a870f72d7ececdfc1e1fb76f28017a687935bf4ef15dd3e9e0bc746016768d935447c143dd05b91187bf2620027d3c5abeb8820bd4913724d54fed38bd3b27161898c340c9c2e2f8e8adc399d4ce61bb387bb0df594011f3608aded539e94b7a80cb8c315b05280881661bd5df94e2f527950b3ca02df196def873dc48ff4fd6fea39d02305eb30c5ff1bf6c17a0e53096aacbe95818e855077888055cc17ecfa94dc3f5d86a62f5829ef6b19bfd9cad332355dc9aab79a791068b6f1b4844d77b89f2b2f1a1a954532a69395335d7ab196c6945f22615f39644c2d7a535c32a2f796e20a46fbf56a35321e1742180ccaaeed20a6084c20820ba5d3051f10f07b78476065fd6bab10f9ab308eda6c20012fe096ee406bdd1ec72dec074b708bb629376e45cb704b1be328803490abdcdf3ee940b22b2d99e324d1cbd5ced3271491e12c0473b5f2f481e58af26d6df1f529e34a495c355c9273c995eac895b188adbac622baeab30fb1cc5c30d4db96c18e57abf102966909d914b9d031219ec0327da0680e02078a052cb345f0a73818b4424bb08c9a703796c5cbb04c698ee57c51c7b2527cad1f7b971dd4a87d2451bd6c62d94b177e3c7de03b9676caa3d2b1ab95a7cf7fd70e2c13a85c3bb04c67888c5dc3329db188653aa30960391842c8b0ae3bcd4a39e36817a4274fa8e843a178211e4c270ff74293404cab1e92c411f16474272e77e28168d1b03821de8c254fb91f767f2d105d8d8f055557bfd47db28729de69c1133755ba3824ee4cf8704fc1c3aaf8249a33a738234211867471413c994c6605a4a85b3d14f13e2c83b7a194f81cc2fd710029ac5740fc2920f0dcdd891ba4781dd6f3e6bcc4860651f315150b3ab73b84445476226e88b59c999a066ac9b5319d37eb4fee45b966dc330ca9e2ad0d4b38b05295888de2a53442ef4279af69d4f78ae914c77874b26b1a2ca5093c3a803b56a46078c96957197aac1d9d5daf9d9c1f043ed2a186e79b0fbebc32f7620346e62599dfbfc0bd037100d83d7f7356abd98a3696d55a5685b7e497d569c94653507e5c3296f5f5af5f855f5f859075dad404c80465dfdb669a476d28bc2d05fe2cc0d71748f2e51318b0a5d5e846fcd09ade70ad306de332175e870f537830fbca6b8bce8b8d8c18def1eabede1de0605cfad461da8cad614059e84b1b33a926b74676cab3fa19843731717e2c6698ccdb95cffa0bbf9d66a7b226c6a5b08c3af1b807a25c258433347daa44f29f41602ed1d09bbd87fb29d67e2eaf7441114f9a6151dc1ae5f54eef83a17a928564f0412e3c1484cb972d549ce23404eaa56c3d9e8c66c5df0204927c3fc2f1830f8e656d5cf380077ac07ba43c2edd15dd71793b154d52b92f4264453fb65864a52aaae2ee6a64387a1331684cf99213dae37d3f69af222a884ee7227cc1ddc64d54d1634455cb6c12959559272a2b03da7f9b0ead9c06515939a8e222aa5a091255f4f555641195115999b64854da8b483b37a917848c377be9dcd9c43912ab7294ac8984e2d321144ccfa9469622ded2536aa13a63de0114aa3a08c8aace2c81b45cc704aeaa17e30059e3a954912967fbb9640a471d5cd05364bae8e7dd2458ec25f2bad72739778f279be279dd70f01e4f70605846db067b0dde9b43875a2b2b55d688be55bc41274f94504d4c82ed8bba8247caf21278af987f28f004e0a4372ba6bf82fc27781c6df000b5f2c4136272b201def894a329e9f69f7cc2ae416ba509ce8cab3c3329d65e9da414edf2b851d22e3f6a3a0c12af9ce8817015f142223d1799163e136ee28d1f23de5a669378adcc3af15a190de2b5721ac46be52c21de5a09126ffcf5556c11af3909306d9178b5865c7ba8fc31e2955b496ee2a5fb1677ded2ddc541bc56f526f1a23a6bd30786f24e45bc1ab215f172b69f47bc67ab205efcf3a7235e83bd861c9e205e1417e2e55a7d79e265ab640225f136894d3d220a6233c37d827a7178a9a8971fe555ebf251948a6c217aa2e5d3e4fb177b49459fb806dbba48e46ecb5eb2849cade270286908b8b5cc26395b997572b6321ae46ce534c8d9ca5942ceb51224e784748ba73628bf1f2d99de51ad56637af5ccc6f4ecccdaf4ec8cfaf4ec9cfaf4ec1cf7f4ea2530bd4b4e6f5dcd6e01aeb87d4c76424d8091efb529685b566541bed746115e0a1769cd21df977769b04f2ff08ac5fd536e06a8e84390488ef6eb6f0e9e502e3fc1138b65fc12bcc377c9c44b249a374cf6cd706a884c115f37bcf543b3e173b671beb4e15a7fe520deae7c8f197d6d938648045841e19e425d3c9a1cba070489ebf367aa20c57e8e9cad1f26dfdaf79d74998a713bafbd37383928e02c810bf499401f4783ccebf6604fa81ea1c5b968d909ea5fc7dd21f6b5e0bd03133b241e5a4fbc917af29612db22ca09b08ecd221a36fa04d74771727dc623505eb24b51ab449765384b189e95edc846dd44cf0ac56b98b8e4adcd7334265b9196219d7223f614c5f99f96202fbe647bbc237a3b826fd9a0c222fa8a89a90b28a65fec9b7972d6cc68a883e9073731a959c035d469712b92ef770aba5a45440883d05e71a4ae232fa3309419968248923fa377f4a5bcb86a1bafada335780465b12018afc2960ae51d7e34c470466a681c79256081e891d225db6c5aedca8bdb6c2db3b10fed5999b57dc8cea8ef43764e7d1fb273dcfb50bd04b7d9f4ebabd4da67b40d7a9b698b52b336e4328ac5b27d6691ae971c79c59dd52d35d3f397d4b86ffa7148cd56f5a6d4ac657b4699ad4bcdbab98af972b60d5ebb90b08cafc247f91438b5c4f9fe5f76e4354b66f0de58409a475e450d121d84475eaed5674acd629d711f79d96a4d6a6ed01a3d2e0591cc6841a5008968f9f08f95aa6817c52bdae547530aa761b641bc12ab4288375b42bcd963c45bcb6c12af9559275e2ba341bc564e8378ad9c25c45b2b41e2cdbebeca2ce2d5be87db4c5b245e7d98a4d5f90f13af447470132f3dd785784d3f0ee2b5aa378917d5599b116bebc4ab9bab8897b3fd3ce23d5b05f1e29f3f1df19a253388ff04f1a2b81c79b9565f9e78d96a8d789bc446a7909f41acecbaf7ff81038c7275a042ff61461c546eb45bc6f147b926dd8ea0b9839443f9695afce361342df8b2b17eee899a7c88314ab882d58cebd70383f4a0ef84d353db3b1a7a05bc9b3e2a7958b9ad8b9d06468081f74b51dcc31f6a82065a2257e965457f77c5bced55a22bf82dfc92a845fcd04563503c4ebcd904521a5ae9d298a04f081cc9dcbc68cf7123b3409c8d5fda1ea25dce8b711f4e503069a21aa4f491b6e7419d098fabb667ec9798eeb87ffb30a0e72c0b3da0da748e58920894095325ee1c40d297ae614a4411ef16913c68828420c92561d895b627feb318c03b9a50e149558e0bdd8d86c362da92851b5aae59a531848d1a3ba4ea4a04554ce8bf887972e301732d6e879898b69f2213e6982107519a5d28c7c2ab6b8a61dc8d683af4ba739a5df01a35e7381a7045da743cdb61cc4f1d8073561a854dc051b10b9be51988c9a41fb12d0e748a8b1930de3240a7d88cab7262af592c25f16cec0e6b2d19c533db938b1f561c4d065f49249a118da2f28386d04ebbd30902c41b427422849662d422ecf272f5c30aeac8208fba327ea9caf811b6f328452cb90e836d22289fae4c1598154f9017137565fc5295f18395733fef24680341e910915357a7881f573199f87c83ae8e5faa3a7e205056940679867e230c3f403801193925092baa1aa5785d1bbf546dfc40e788049a66119e4a0f100b3464a43b4e9cbccc0ae9b58d6f5d1dbf5475fc9089e319a004d1d69230492233765ec1c8acb1e35b57c72f551d3f38f64e8a404f087f98201ea904c40b804a7ba377c5f80e81662b3cbad8baba3ebaf29808a82a6c62a95fbbb73024ac19907bcd80b3824f3b9362381cf54720e01aa2289413643a0793115cbc7fb81fdddaae04ea313b13d0b6c2450c437c16761eee1e78b4fb15ce99bc8123ad0c6f2793a9463fac27b12e673cd600a042102c846f0c74503aa26194b6a31879886ed54160564633235206513b4ee34e1ec71d44d3ca2344a1a3453a6807310213e2597b1f000b10c1154043fc2c5a9a6181eef8087b0654cc523f0c01101fd1f488c8888046fc8ddab050fb19c62021ec7c1da08bc6cc08efac07b91f65004927890286e1437210b63b21e2e821d42428234b238406d3014d738442442451205e16a639c781c9d2f0a6c791657e84388988c1a7c7018447802c92021bed200c6902dc8b10e2d48c832532e4f12504844a8df12b661847a40731960941df521f71513b418619d11e11b57d8c2a41dcb12cccb230d7244013821a06e2ae767cc4da44f4303d0c100eda244985ed2484b93e030561e620639a8b91c707ba310ee0b48f6871511ce608d9c805413ac6c1d8736016619875a294e3608bed288853cc25c2b4112452d312b57a7a1c49c0e92639574ac042aac438f00751ed188f2ec803a1e64e6ac6c122089bc93502d67035b8c63c74877e1b51d13a8886e623341a56044df1a489d251927582240811200f51d8345890a5c791e7680433ee98f5002dc32781541eb4933462272970cbc72b5f3af6253d4113dc12038b033260f2291090ebc13a9d3642ec7522d44330d308316b3110966f839b026952ac07c20ceb30a5fbc89171805fa5681f08ccc9ca7a802900b918243f68631511233343c388bfc86071c447ba9f76d276d0e9e40142e30245629fcb81641251de61e1a49385288141484388038950b911a2ce0187b3124b91a78781389f1166a4827926e03f1753280bc7dd71bf28f7b1a379418da8309ed7e4399ab85776bbb03361bbf6b815ce11099ba540892b78236d8810a3dd8d6410f43610f6d7dfc8c37e6f230906691123a05f98f5d808a86565efb7fbc914c28fd504938172fdc4eff54056a1bf01b79268a31b75861b085b384474bc2ce8f57236014c2fc7c1eef90d57a97f16e3f640fa000aae288727790508fbeddf704d083581132b57875b1b88e9cc8afc1c76f3348190320406e4c5b0e88035f9c338f27b7e0a3aeb04dd7e38407ed8ef2483c17038ecf4ba793e1cf68740df413064b300f1cad6038411f240a2d58abe5dc94c2cfccaf5e80e5cfbe67a877bb43c8a50ddb9bcf6c3cd20d98c829f581a32f3ca69319b411ce427654e881a7777949ee6efc18ea7c57dd185d4a602b749be9602c1d24743788a94b3e5d5a895abc970fe4105ff969b5e2beffba3fb8f1e9e6c68c37704a1bbf1813091edb4e5c1f36a7cfff1b75b0f4cb39db4bcfb2e0cf1b30dddbc8f441f891f31cf318b204e69cb9b496be0d1d2dcec1fb7dddbfefbe28e6d225182b9cbb52a057211c4b80492662d923809de752151fd26d904a9d27bfe4d0047af4111b980745280df1905d919362fe82927e3f59627db904734170283d8d87d3719437463984624e5948419285c7e73ef1ceb60edb2d60deca0cff24ad41bc45938c8419269a70fc077c15d836190758b08db579c0d409883412fc03e5180e490301874fa832009fb41d6530b408c38ed423cee09b9c83d87e1a8b81d48b744902b732f5726c714bd382deb76aec1145f3025246abc7d08fda8eb417418bda383dfb6a4ce20aedeaa850b8903141df5c2c97756aa6f5b5eeaddb5bc28f4ee7f6b79b71f273858c45ca5c02ffd7c284324be8fb5e2704312bb4543f29d86711f71d78b5e1f125d51a410acf05180b7a651018e3ce8e645116291fc024c29f1f3007c304d7b19767a105f471a260ba8ad43c894a7d781b85291cc76c8ef2b9ca270a14345fc97eb7b2131667fc4ab17d66a315156ab3d9fdcddbe1d0fd25e10679d3e848ca49ff9dd22ee239e6a371ef4933e24821ef800b671708660d849bb83a0d34db3eeb087f8ba61decbbae42a5b21c18dd38df8b06c1a178c6d4986f8cfb384860de16cc386df0aa91162f0c18f7064487ce8c9a55572067bddf91da761da4774de382dfc411758d809fa590fbc252c867e0f9b45d11d0eb3a49bf5f35e8eed380dfc7c3088fa3e567f887d940d47c4230b3be5bb00871e93c1776f8116c5f81d04bd08880234bbeb62506a4c9130181b7525e5119029261711b0ca330e23d8964fedce26232204ad7589f8dd5817721fe26998400cc112b594af1be2b5265922080ca905582d6b1711ccd6dac937df0148c26e8cf529ba88e11ae7c0dba857843942b91651d109bb693a8cfcacd7e92703606a371d16f110fbc06098c63dc1d9882cc25e3b7ec3eb075eb8582b5c11ea17fff900a75e330e62460dc5236bb37091ba5e2f2286c2dd7ef966b1ac1c33547f6db0eeb763849bedc7f96098f77cbf3b0819f9b7e8753085e1201e0e12bf1b86c0937e01dcc0f105725b2f89810f512fedf7badda130a49808a1983efb904f156440a16ddc6029f2ad6ffa60d6c60fc55cb767c4376c2e947932ea3b42f16e5a9bad531362f3f8b8c159e43be873f8d110a1abbb512fcb832e7c4e3b51b7f07bf930014243fa4754f901a890e25b3a0cba796750803f279d5ebfd3273ec50b9c45529e44d39878a796dd5a0e26ce34bb2820524661d1e946d9301e84e0fa78dd0041b8077d1e7cfc6e16f7c378d0e962fb487a412f297a61afc053043d0cba9b463d2a125eabcb6cb352f6d2095c7baeb41264e460571323e41c574a1d726cabb8a00e700bcead8c8b04acb8985f4fe6d80f552455a459916e559a51c9d01e8b7c7138bfee22fe2e191b672ed126041128f651381777eb25f20ccf758685a3099ed956fe38aad09bd86f239c79ec47085a0f66064d002469462f453a4f4d38a2e790c17388a5bf639147e3fb87b92c71a523fb8abebdcac9a67d8f774fda96dec42a4597dea74bf1fd61bb94a546b1db7a562986ffb1dbb2b42a765bcf2a4583b9dd96a562b1db7a56a9637237d9cfd47a590a17bbad6795e23b78765b96f6c56eeb59a5f82497dd96a58ab1db5a5e6a5bf94e8a87b39a1f1cb52536b4cea15e40f7a0e307aba0d03a5bbc6755c5bb079e08743adfa6d6d5a02f2de474a0ba7a55e5585ae2aa269f01d135e12d2e3a203d46425d4c6aede618ab1ce718abecda18a937d00d1a99a51a061fe7d599cd095439ee0954f97a02eaf950392bcea9fe9db761ed43573a9d13d6e9342420e3ea01c79ee9c7afd46101b771e14d5bacfcfefbff05d20bc885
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
05bdf2b1f1313f5349728cc7190073b30f3f2c2ce5fba8b425c684274a6b0a7e	|u1	[17334]	17334
10ecf17b47415687f16dadd1ba74b00b429f4c217feae7ad8710dea62908c78e	<f8	[7,3]	168
1410734972aa6daf5c8fc40abab7007293961ba3efd4031cdf38c82203d0be2d	<f8	[5]	40
14a3493bd2da9f72a1109351ff49ca51b582fb764937416f7b0be879c9be726f	<f8	[14]	112
3643d71cb5a8adc733139cefe80d3ae3091882c886d05bd7f64968450b4ecafe	<f8	[80,3]	1920
399fe6efc3e9228053c782bc487cfb8786784579dd32e75ddb13bf5be750e24c	<f8	[7]	56
3a104d6d088bfa63c019881ef2a0b58041561f8125c802ab6a8d5cb6e14f2212	<f8	[7,3]	168
3c767e6062930333113ba0d2d4eb4b99f316f2e897107e207f6d32b0c728f02b	<f8	[3,3]	72
3d637c5bc87492729179fa9baa2a7fab3864543697764ee9d515935e88770ca3	<f8	[10,10]	800
446308bdbbc0a4b4bd66ffe604d1095de4f1b85d6f9d5adee5a7e67397639432	<f8	[7,3]	168
45200025f1eb7cf7914ea9565b0fedd0235a7ba75c1f773c7feebd26a35eff18	<f8	[10,3]	240
46bb0cac8ab7801ded4692e6f461bcdb613c6eb40e43866542d0c4484ff7552d	<f8	[7,3]	168
4739b8c4d7f670c618e3ecefcd10d53d38dd1e79bdc1a59f6aaffc9cc08ea3f1	<f8	[7]	56
54714779cadebf8ee5373a02fb1973dc60cbfdecf6dd4d69f3e5a51fdf9a7cda	<f8	[13]	104
5d481bb8e02b18c318945e82abda619a97676c7e81f80dd7cd126ccd20068e0d	<f8	[1,1]	8
613984088ea99f1c7417bca8f755c7df0eefb8b356b438720fe1f1f4ed0e48db	<i2	[32,32]	2048
618a875bea001d775a2ebe64dabdb64b95f26eec2bd90b059e28afe98b9f5747	<f8	[7,2]	112
63b2dddc8b9403e80a764732c424fde6d3faf1d8ba8d1ae68b46b43e038c43a1	<f8	[3,3]	72
65168e3aa5b51aa9dbd426adbaf930a6ca36675e796bf43bc6a0e0c77c32c689	<f8	[7,7]	392
6c3ca3b9eb545f5f1a312687401fc61062a4790be00917d04bd8b59364db4882	<f8	[1]	8
74994f0b75dadf94d26128172f910aef2abd3227e62cb66fa2883faec0b28777	<f8	[15]	120
75b1cc6dd7b536dd219d72875814ca1ca30949478fcf288dc8d008a6535f9b69	|u1	[11409]	11409
7724e4c0e94a0d5ddb7adee42e42fd9a91db21ac034ee2df72390d477ebcf9ed	<f8	[80,3]	1920
796dac08da302d746ee2df24e886941b2287cb86ac98b5bca41987651cc7c4a7	<f8	[7,7]	392
7b66cc700acb26356b64adf5c8478fba913af305c51e5b94fad3d965a11985a1	<f8	[17]	136
849b127166e0a6f4e573347aed14904273879296bd1a6a1b2f3d192b7dc0b5b2	<f8	[15]	120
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
c7e38a11e95626887f6110a68e2aaafa9451ded00817c2257ac1d778452256cd	|u1	[14406]	14406
c9e07c2f699a6d5b1ca46fcf7db74361e4fe49663fa29e08d140493f28cf348c	<f8	[15]	120
ca53fefc2dbeb303e5999f6c71bf353e99b987ab9566a010489408fbf8e5ec60	<f8	[7,3]	168
cdcf2cdc19f3dbdbcb589132e89794bb1f91ee4e413d738da0825dc860eaa32a	<f8	[7,3]	168
d25cf1304a2e2ab96a0f8ffdeaa6859b46372b4f29aaef12246f06f6f6ac6459	<f8	[80,3]	1920
d537c20f379d2c7a092b46efab7110b2ccc616236eea687a97f1a4b2e65366a2	<f8	[15]	120
dcf3246304273de131392437340def9b17f1ae931e9184fe43e6f2edf085cace	<f8	[7,7]	392
de42b188bced4487ade0e500e73bc0e3e31a93f91c883507969a5acca79c9acd	<f8	[15]	120
e5d6e6f5b3f5868542370144ae3f4530c6ab0fb0700427d98dc20dd209784be7	|u1	[15068]	15068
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
893f023a-5d1b-4670-82cb-51d6e410327b	2026-12-25 02:15:30.811262
\.


--
-- Data for Name: entries; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.entries (id, kind, name, ref, "time", author, message, summary) FROM stdin;
1	design	small	small@1	2026-12-25 02:15:30.885356	fixture	Seven segments	7 segments, 6 m, 32 px, lyot, 4 to 10 λ/D at 500 nm
2	matrix	piston	piston@1	2026-12-25 02:15:30.950136	fixture		7 rows (piston), floor 6.59e-05, diagonal 1.94e-08 to 7.42e-08 per nm²
3	matrix	pairs	pairs@1	2026-12-25 02:15:30.976731	fixture		14 rows (piston, tip), floor 6.59e-05, diagonal 1.87e-08 to 1.03e-07 per nm²
4	matrix	given	given@1	2026-12-25 02:15:30.997053	fixture		3 rows (piston), floor 4e-11, diagonal 0 to 4e-08 per nm²
5	covariance	noise	noise@1	2026-12-25 02:15:31.023852	fixture		7 rows, σ 11.7 to 25.31 pm, mean -1.575 to 14.22 pm
6	covariance	thermal	thermal@1	2026-12-25 02:15:31.048577	fixture		7 rows, σ 50 pm
7	covariance	both	both@1	2026-12-25 02:15:31.062942	fixture		7 rows, σ 75.91 to 79.15 pm, mean -1.575 to 14.22 pm
8	run	\N	run@1	2026-12-25 02:15:31.178812	fixture		evaluation on piston@1: mean 6.59e-05
9	run	\N	run@2	2026-12-25 02:15:31.199093	fixture		evaluation on given@1: mean 4.037e-11
10	run	\N	run@3	2026-12-25 02:15:31.243138	fixture		allocation of 1e-10 on given@1: 12.76 to 25.52 pm
11	covariance	allocated	allocated@1	2026-12-25 02:15:31.24747	fixture		3 rows, σ 0 to 25.52 pm
12	run	\N	run@4	2026-12-25 02:15:31.310613	fixture		validation of run@3: agrees
13	budget	stability	stability@1	2026-12-25 02:15:31.376858	fixture		4 terms, target 0.01 on piston@1
14	run	\N	run@5	2026-12-25 02:15:31.382936	fixture		budget stability@1: mean 6.59e-05
15	tag	\N	stability@1	2026-12-25 02:15:31.399039	fixture		tag PDR
16	budget	stability	stability@2	2026-12-25 02:15:31.464878	fixture		4 terms, target 0.01 on piston@1
17	run	\N	run@6	2026-12-25 02:15:31.473929	fixture		budget stability@2: mean 6.59e-05
18	tag	\N	stability@2	2026-12-25 02:15:31.487518	fixture	Moved	tag PDR, moved from stability@1
19	design	outer/small/dark_hole.outer=8	outer/small/dark_hole.outer=8@1	2026-12-25 02:15:31.571128	fixture		7 segments, 6 m, 32 px, lyot, 4 to 8 λ/D at 500 nm
20	matrix	outer/small/dark_hole.outer=8/matrix	outer/small/dark_hole.outer=8/matrix@1	2026-12-25 02:15:31.573962	fixture		7 rows (piston), floor 5.027e-05, diagonal 2.78e-08 to 1.08e-07 per nm²
21	run	\N	run@7	2026-12-25 02:15:31.576847	fixture		allocation of 0.01 on outer/small/dark_hole.outer=8/matrix@1: 1.15e+05 to 2.261e+05 pm
22	run	\N	run@8	2026-12-25 02:15:31.621512	fixture		allocation of 0.01 on piston@1: 1.383e+05 to 2.704e+05 pm
23	trade	outer	outer@1	2026-12-25 02:15:31.632133	fixture		4 points, 2 infeasible
24	design	dug	dug@1	2026-12-25 02:15:31.658887	fixture		7 segments, 6 m, 32 px, lyot, 4 to 10 λ/D at 500 nm, assumed floor 2e-11
25	matrix	assumed	assumed@1	2026-12-25 02:15:31.671622	fixture		7 rows (piston), assumed floor 2e-11, diagonal 1.91e-08 to 7.29e-08 per nm²
26	run	\N	run@9	2026-12-25 02:15:31.697548	fixture		allocation of 1e-10 on assumed@1: 12.52 to 24.49 pm, with an assumed floor
27	matrix	pointing	pointing@1	2026-12-25 02:15:31.71294	fixture		10 rows (piston, global:tip, global:tilt, global:defocus), floor 6.59e-05, diagonal 8.47e-09 to 7.42e-08 per nm²
28	covariance	jitter	jitter@1	2026-12-25 02:15:31.725017	fixture		1 rows, σ 0.01 mas
29	run	\N	run@10	2026-12-25 02:15:31.781866	fixture		evaluation on pointing@1, in 2 zone(s): stability 8.738e-08
30	budget	steady	steady@1	2026-12-25 02:15:31.859617	fixture		2 terms, stability target 1e-06, 5e-07 in 2 zone(s) on piston@1
31	run	\N	run@11	2026-12-25 02:15:31.865621	fixture		budget steady@1, in 2 zone(s): stability 1.958e-07
32	run	\N	run@12	2026-12-25 02:15:32.159414	fixture		validation of run@11: agrees
33	export	\N	run@11	2026-12-25 02:15:32.405545	fixture		zones.xlsx
34	loop	zwfs	zwfs@1	2026-12-25 02:15:32.415518	fixture		zernike sensor, V = 5, batch, best exposure
35	covariance	walk	walk@1	2026-12-25 02:15:32.428834	fixture		7 rows, σ 2 pm/sqrt(s), a random walk
36	covariance	left	left@1	2026-12-25 02:15:32.555249	fixture		7 rows, σ 6.145 to 6.757 pm
37	run	\N	run@13	2026-12-25 02:15:32.633793	fixture		allocation of 1e-10 on assumed@1: drift under zwfs@1, at 0.56 s, with an assumed floor
38	run	\N	run@14	2026-12-25 02:15:32.751344	fixture		validation of run@13: agrees, with an assumed floor
39	budget	observed	observed@1	2026-12-25 02:15:34.602454	fixture		3 terms, stability target 1e-10 on assumed@1
40	run	\N	run@15	2026-12-25 02:15:34.608306	fixture		budget observed@1: stability 1.139e-12, with an assumed floor
41	budget	wavefront	wavefront@1	2026-12-25 02:15:34.628368	fixture		4 terms, target 122 nm, 1 more case(s)
42	run	\N	run@16	2026-12-25 02:15:34.629431	fixture		budget wavefront@1: total 51.66 nm
43	run	\N	run@17	2026-12-25 02:15:34.630989	fixture		budget wavefront@1, case miri: total 55.93 nm
44	budget	wavefront	wavefront@2	2026-12-25 02:15:34.647194	fixture		4 terms, target 122 nm, 1 more case(s)
45	run	\N	run@18	2026-12-25 02:15:34.64895	fixture		budget wavefront@2: total 51.66 nm
46	run	\N	run@19	2026-12-25 02:15:34.650772	fixture		budget wavefront@2, case miri: total 55.93 nm
47	export	\N	run@18	2026-12-25 02:15:34.732521	fixture		cases.xlsx
48	export	\N	run@6	2026-12-25 02:15:34.818246	fixture		book.xlsx
49	export	\N	run@6	2026-12-25 02:15:34.994659	fixture		review.xlsx
50	export	\N	run@6	2026-12-25 02:15:35.135517	fixture		page.html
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
33	snapshot	e5d6e6f5b3f5868542370144ae3f4530c6ab0fb0700427d98dc20dd209784be7
35	covariance	ed745aadef04883bd811c69e78492e22d7982c6c0dd6ab346a9fff54e9a2ccca
36	covariance	eca03e1468e2f0c750f3c85809dbfb13434dfb268f19ddf06ea4199934e335a1
37	distribution	54714779cadebf8ee5373a02fb1973dc60cbfdecf6dd4d69f3e5a51fdf9a7cda
37	rows	cdcf2cdc19f3dbdbcb589132e89794bb1f91ee4e413d738da0825dc860eaa32a
38	distribution	54714779cadebf8ee5373a02fb1973dc60cbfdecf6dd4d69f3e5a51fdf9a7cda
38	histogram	7724e4c0e94a0d5ddb7adee42e42fd9a91db21ac034ee2df72390d477ebcf9ed
40	distribution	e67c962bfa25b8c382f882fa9dc3754e01679f510d9527d8e6cdd71f680dee99
40	rows	ca53fefc2dbeb303e5999f6c71bf353e99b987ab9566a010489408fbf8e5ec60
47	snapshot	75b1cc6dd7b536dd219d72875814ca1ca30949478fcf288dc8d008a6535f9b69
48	snapshot	c7e38a11e95626887f6110a68e2aaafa9451ded00817c2257ac1d778452256cd
49	snapshot	05bdf2b1f1313f5349728cc7190073b30f3f2c2ce5fba8b425c684274a6b0a7e
\.


--
-- Data for Name: exports; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.exports (id, token, path, sha256, run_id, version_id) FROM stdin;
33	613c50bb-1120-4263-a39f-54ef32371bb8	zones.xlsx	a61beb439ff3c8efba7b85a41d304b55e0541501754911a3a3ea22fdb47d458f	11	\N
47	e72a37ba-e9d9-4214-8632-b582ca782acd	cases.xlsx	30ea8161f715a9f0c3ca65d73412e8bbcb11a77e86741fcf6cfac41f5dc3d63b	18	\N
48	ad365f5b-150c-4ef4-9174-5fa8d72a735d	book.xlsx	b70046c46eef6f20ce775954e03658b00fe427f8298d54369c39d17638d46082	6	\N
49	7ceaed3f-ca19-4e47-869d-eb7d9029c2d5	review.xlsx	688432bdaf8d35b3d0622b3f7803aad3d1bc3e1cb13298f99744dab1a9d62b95	6	\N
50	531c69fb-63d3-4b17-a17d-822f86e47a12	page.html	a84dc8dedd12b88505c13836d5eb33d8867ef9327358be6389037247dd76683f	6	\N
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

COPY public.terms (run_id, "position", name, share, allocation, estimate, margin, unallocated, basis, owner, requirement, note, confidence, quantile, cross_term, combine, status, source, per, excess, stated, value, tolerance, std, probability, rows_over, zone, cross_allocation, mark) FROM stdin;
5	1	total	1	0.00894068770951112	1.149065897094179e-09	0.9999998714790255	0	\N				\N	\N	\N	sum	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	\N	\N
5	2	cophasing	0.6	0.005364412625706671	5.649931602838833e-10	0.9999998946775351	\N	segment	Controls			\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	\N	\N
5	3	structure	0.3	0.0026822063128533356	5.810727368102958e-10	0.9999997833601636	0.0002682206312853336	\N				\N	\N	\N	sum	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	\N	\N
5	4	structure/thermal	0.9	0.002413985681568002	5.810727368102958e-10	0.9999997592890707	\N	kl				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	\N	\N
5	5	jitter	0.1	0.000894068770951112	3e-12	0.9999999966445534	\N	\N				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
6	1	total	1	0.00894068770951112	1.149065897094179e-09	0.9999998714790255	0.000894068770951112	\N				\N	\N	\N	sum	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	\N	\N
6	2	cophasing	0.5	0.00447034385475556	5.649931602838833e-10	0.9999998736130422	\N	segment	Controls			\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	\N	\N
6	3	structure	0.3	0.0026822063128533356	5.810727368102958e-10	0.9999997833601636	0.0002682206312853336	\N				\N	\N	\N	sum	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	\N	\N
6	4	structure/thermal	0.9	0.002413985681568002	5.810727368102958e-10	0.9999997592890707	\N	kl				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	\N	\N
6	5	jitter	0.1	0.000894068770951112	3e-12	0.9999999966445534	\N	\N				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
11	1	total	1	5e-07	1.7679808892659414e-07	0.6464038221468117	0	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	7-10	\N	\N
11	2	drift	0.7	4.183300132670378e-07	1.4579974021957614e-07	0.6514719585120803	\N	segment				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	7-10	\N	\N
11	3	other	0.3	2.73861278752583e-07	1e-07	0.6348516283298893	\N	\N				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	7-10	\N	\N
15	1	total	1	1e-10	1.1394893346903171e-12	0.9886051066530969	0	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	6.972848076334303e-11	\N
15	2	wander	0.3	3.926043416890382e-11	1.1394893346903171e-12	0.9709761402589672	\N	segment				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	0	\N	\N	\N
15	3	creep	0.3	3.926043416890382e-11	\N	\N	\N	segment				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
15	4	cooling	0.4	4.5334044471836405e-11	\N	\N	\N	segment				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
16	1	total	1	122	51.662365412357964	0.5765379884232954	67.8380424245861	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
16	2	static	0.4408089223327062	81	43.41658669218482	0.4639927568866071	48.3321838943784	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
16	3	static/low	0.16598079561042522	33	21	0.36363636363636365	\N	\N				\N	\N	\N	\N	measured	Cryogenic test	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
16	4	static/mid	0.47797591830513636	56	38	0.3214285714285714	\N	\N				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
16	5	pointing	0.25	61	28	0.540983606557377	\N	\N				\N	\N	\N	\N	\N	\N	mas	\N	\N	7	15.25	\N	\N	\N	\N	\N	\N
17	1	total	1	133	55.92852581643825	0.5794847682974568	81.88864390133728	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17	2	static	0.3709084741930013	81	48.41487374764082	0.4022855092883849	41.76122603564206	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17	3	static/low	0.25621094345374185	41	30	0.2682926829268293	\N	\N				\N	\N	\N	\N	measured	Cryogenic test	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17	4	static/mid	0.47797591830513636	56	38	0.3214285714285714	\N	\N				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
17	5	pointing	0.25	66.5	28	0.5789473684210527	\N	\N				\N	\N	\N	\N	\N	\N	mas	\N	\N	7	16.625	\N	\N	\N	\N	\N	\N
18	1	total	1	122	51.662365412357964	0.5765379884232954	67.8380424245861	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
18	2	fixed	0.4408089223327062	81	43.41658669218482	0.4639927568866071	48.3321838943784	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
18	3	fixed/low	0.16598079561042522	33	21	0.36363636363636365	\N	\N				\N	\N	\N	\N	measured	Cryogenic test	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
18	4	fixed/mid	0.47797591830513636	56	38	0.3214285714285714	\N	\N				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
18	5	pointing	0.25	61	28	0.540983606557377	\N	\N				\N	\N	\N	\N	\N	\N	mas	\N	\N	7	15.25	\N	\N	\N	\N	\N	\N
19	1	total	1	133	55.92852581643825	0.5794847682974568	81.88864390133728	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
19	2	fixed	0.3709084741930013	81	48.41487374764082	0.4022855092883849	41.76122603564206	\N				\N	\N	\N	rss	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
19	3	fixed/low	0.25621094345374185	41	30	0.2682926829268293	\N	\N				\N	\N	\N	\N	measured	Cryogenic test	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
19	4	fixed/mid	0.47797591830513636	56	38	0.3214285714285714	\N	\N				\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N
19	5	pointing	0.25	66.5	28	0.5789473684210527	\N	\N				\N	\N	\N	\N	\N	\N	mas	\N	\N	7	16.625	\N	\N	\N	\N	\N	\N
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


