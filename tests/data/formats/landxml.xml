<?xml version="1.0" encoding="UTF-8"?>
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2">
  <CgPoints>
    <CgPoint name="A1" code="KERB">6612345.678 587654.321 12.345</CgPoint>
    <CgPoint name="B2" code="WELL">6612300.500 587700.001 -0.250</CgPoint>
  </CgPoints>
</LandXML>
