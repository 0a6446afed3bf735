"""One small survey, written out in each format: from S, a backsight R and a target T."""

STATION = (1000.0, 2000.0, 50.0)  # R is 100 m to its north, and as high
TARGET = (1080.0, 2000.0, 110.0 - 0.5)  # 100 m off at 53°07'48.4", with hi 1.5 and ht 2

GSI = """\
110001+0000000S 84..10+01000000 85..10+02000000 86..10+00050000 88..10+00001500
110002+0000000R 81..10+01000000 82..10+02100000 83..10+00050000
110003+0000000R 21.324+00000000 22.324+09000000 31..00+00100000 87..10+00001500 17....+14062024
110004+0000000T 21.322+10000000 22.322+05903345 31..06+01000000 87..10+00002000 71....+0000TREE
"""
SDR = "\n".join(
    "".join(f"{field:<16}" if at else field for at, field in enumerate(fields)).rstrip()
    for fields in (
        ("00NM", "SDR33 V04-04.02", "    14-JUN-24 08:36 113121"),
        ("08KI", f"{'R':>16}", "1000.000", "2100.000", "50.000"),
        ("02TP", f"{'S':>16}", "1000.000", "2000.000", "50.000", "1.500"),
        ("03NM", "1.500"),
        ("09F1", f"{'S':>16}", f"{'R':>16}", "100.000", "90.00000", "20.00000"),
        ("03NM", "2.000"),
        ("09F1", f"{'S':>16}", f"{'T':>16}", "100.000", "53.13010", "110.00000", "TREE"),
        ("13NM", "end"),
    )
)
NIKON = """\
CO,Nikon RAW data format V2.00
CO,Dist Units: Metres
CO,Angle Units: DDDMMSS
CO,Coord Order: NEZ
CO,HA Raw data: Azimuth
CO,Temp:20C Press:1013hPa Prism:0 14-Jun-2024 08:00:00
UP,S,,2000.000,1000.000,50.000,
UP,R,,2100.000,1000.000,50.000,
ST,S,,R,,1.500,0.0000,0.0000
F1,R,1.500,100.000,13.1726,90.0000,08:01:00
F2,R,1.500,100.000,193.1726,270.0000,08:01:30
SS,T,2.000,100.000,90.0000,53.07484,08:02:00,TREE
"""


def _point(name, inside):
    opening = f"<PointRecord ID='p{name}' TimeStamp='2024-06-14T08:00:00'>"
    return f"{opening}<Name>{name}</Name>{inside}</PointRecord>"


def _keyed(name, north):
    return _point(
        name, f"<Grid><North>{north}</North><East>1000</East><Elevation>50</Elevation></Grid>"
    )


def _sight(name, hz, zenith, target, code=""):
    circle = f"<HorizontalCircle>{hz}</HorizontalCircle><VerticalCircle>{zenith}</VerticalCircle>"
    references = (
        f"<StationID>s</StationID><BackBearingID>b</BackBearingID><TargetID>{target}</TargetID>"
    )
    return _point(
        name,
        f"<Code>{code}</Code><Circle>{circle}<EDMDistance>100.029</EDMDistance></Circle>{references}",
    )


def _target(name, height):
    inside = f"<PrismConstant>-0.03</PrismConstant><TargetHeight>{height}</TargetHeight>"
    return f"<TargetRecord ID='{name}'>{inside}</TargetRecord>"


JOBXML = "\n".join(
    (
        "<?xml version='1.0' encoding='UTF-8'?>\n<JOBFile><FieldBook>",
        _keyed("S", 2000),
        _keyed("R", 2100),
        "<AtmosphereRecord ID='a'><PPM>10</PPM></AtmosphereRecord>",
        "<StationRecord ID='s'><StationName>S</StationName><TheodoliteHeight>1.5</TheodoliteHeight>"
        "<AtmosphereID>a</AtmosphereID></StationRecord>",
        "<BackBearingRecord ID='b'><StationRecordID>s</StationRecordID></BackBearingRecord>",
        _target("low", 1.5),
        _sight("R", 0, 90, "low"),
        _sight("T", 90, 53.1301, "high", "TREE"),
        _target("high", 2),
        "</FieldBook></JOBFile>\n",
    )
)


def m5(*lines):
    """Each line is a type, a text, and up to three blocks of name, number and unit."""

    def block(name="", number="", unit=""):
        return f"{name:<2} {number:>14} {unit:<4}|"

    return "".join(
        f"For M5|Adr {at + 1:5}|{kind:<3} {text:<27}|"
        + "".join(block(*own.split()) for own in (*blocks, "", "", "")[:3])
        + " \n"
        for at, (kind, text, *blocks) in enumerate(lines)
    )


M5 = m5(
    ("TO", "2024-06-14"),
    ("PI1", f"{'R':>27}", "Y 1000.000 m", "X 2100.000 m", "Z 50.000 m"),
    ("TI", "KN STAT", "th 1.500 m", "ih 1.500 m"),
    ("PI1", f"{'A':>11}{'R':>16}", "SD 100.000 m", "Hz 30.0000 DMS", "V1 90.0000 DMS"),
    ("PI1", f"{'S':>11}{'S':>16}", "Y 1000.000 m", "X 2000.000 m", "Z 50.000 m"),
    ("TI", "", "", "Om 330.0000 DMS"),
    ("TI", "INPUT", "th 2.000 m"),
    ("PI1", f"{'TREE':>11}{'T':>16}", "SD 100.000 m", "Hz 100.0000 gon", "V1 53.13010 deg"),
)
RW5 = """\
JB,NMjob,DT06-14-2024,TM08:00:00
MO,AD0,UN1,SF1.00000000,EC0,EO0.0,AU0
SP,PNR,N 2100.000,E 1000.000,EL50.000,--
OC,OPS,N 2000.000,E 1000.000,EL50.000,--
LS,HI1.500,HR1.500
BK,OPS,BPR,BS0.0000,BC0.0000
BD,OPS,FPR,AR0.0000,ZE90.0000,SD100.000,--
LS,HR2.000
SS,OPS,FPT,AR90.0000,ZE53.07484,SD100.000,--TREE
"""
STARNET = """\
.UNITS METERS
.ORDER EN
C S 1000 2000 50
C R 1000 2100 50
M S-R-T 90-00-00 100.000 53-07-48.4 1.5/2.0 'TREE
DV S-R 100.000 90-00-00 1.5/1.5 # back
"""
TOTAL_STATIONS = {
    "gsi": GSI,
    "sdr": SDR,
    "raw": NIKON,
    "jxl": JOBXML,
    "m5": M5,
    "rw5": RW5,
    "dat": STARNET,
}


def gsi_level(*lines, order="BF"):
    """A line is its points, and after each but the last the backsight and the foresight."""
    text = ""
    for line in lines:
        text += f"410001+?......1\n110002+{line[0]:0>8} 83..18+00000000\n"
        for at in range(0, len(line) - 1, 3):
            start, back, fore, end = line[at : at + 4]
            staffs = {"B": (start, 331, back), "F": (end, 332, fore)}
            for name, index, reading in (staffs[side] for side in order):
                text += f"110003+{name:0>8} 32...8+02500000 {index}.08{round(reading * 1e5):+09}\n"
    return text


def dini(*lines, order="BF"):
    rows = []
    for number, line in enumerate(lines):
        rows += [("TO", f"Start-Line{number:>17}"), ("KD1", f"{line[0]:>8}", "", "", "Z 0.0 m")]
        for at in range(0, len(line) - 1, 3):
            start, back, fore, end = line[at : at + 4]
            staffs = {"B": (start, f"Rb {back} m"), "F": (end, f"Rf {fore} m")}
            rows += [("KD1", f"{staffs[s][0]:>8}", staffs[s][1], "HD 25.00 m") for s in order]
    return m5(*rows)


THERE, BACK = ("A", 1.5, 0.5, "1", 1.2, -0.8, "B"), ("B", 0.3, 1.9, "1", 0.4, 1.802, "A")
LEVELS = {"level.gsi": gsi_level(THERE, BACK), "level.dat": dini(THERE, BACK, order="BFFB")}
