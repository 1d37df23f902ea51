<?xml version="1.0" encoding="UTF-8"?>
<!-- Made up: 40 m north, then 30 degrees of a curve to the right, rising 1 %. The surface covers the straight part, and falls 3 % to each side. -->
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2">
  <Units><Metric linearUnit="meter"/></Units>
  <CoordinateSystem epsgCode="3067" verticalCoordinateSystemName="N2000"/>
  <Alignments>
    <Alignment name="Road" staStart="0" length="71.415927">
      <CoordGeom>
        <Line length="40"><Start>6822785 327040</Start><End>6822825 327040</End></Line>
        <Curve rot="cw" radius="60" length="31.415927">
          <Start>6822825 327040</Start><Center>6822825 327100</Center><End>6822855 327048.038476</End>
        </Curve>
      </CoordGeom>
      <Profile>
        <ProfAlign name="Road"><PVI>0 111</PVI><PVI>71.415927 111.714159</PVI></ProfAlign>
      </Profile>
    </Alignment>
  </Alignments>
  <Surfaces>
    <Surface name="Asphalt">
      <Definition surfType="TIN" area2DSurf="320">
        <Pnts>
          <P id="1">6822785 327036 110.88</P>
          <P id="2">6822785 327040 111</P>
          <P id="3">6822785 327044 110.88</P>
          <P id="4">6822825 327036 111.28</P>
          <P id="5">6822825 327040 111.4</P>
          <P id="6">6822825 327044 111.28</P>
        </Pnts>
        <Faces><F>1 2 5</F><F>1 5 4</F><F>2 3 6</F><F>2 6 5</F></Faces>
      </Definition>
    </Surface>
  </Surfaces>
</LandXML>
