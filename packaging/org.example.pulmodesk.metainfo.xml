<?xml version="1.0" encoding="UTF-8"?>
<!-- The project has no domain, so the id and the homepage use the reserved example.org. -->
<component type="desktop-application">
  <id>org.example.pulmodesk</id>
  <!-- AppStream requires a permissive licence for this file. It does not cover the programs, which have none yet. -->
  <metadata_license>CC0-1.0</metadata_license>
  <name>PulmoDesk</name>
  <name xml:lang="pl">PulmoDesk</name>
  <summary>Record, review and print lung function tests</summary>
  <summary xml:lang="pl">Wykonuj, oceniaj i drukuj badania czynnościowe płuc</summary>
  <description>
    <p>
      PulmoDesk records and imports spirometry, interrupter tests and ECGs. It grades and interprets spirometry by the
      ATS/ERS standards, prints reports, and follows patients who test at home.
    </p>
    <p xml:lang="pl">
      PulmoDesk rejestruje i importuje spirometrię, pomiary oporu metodą okluzji oraz EKG. Ocenia i interpretuje
      spirometrię według standardów ATS/ERS, drukuje wyniki i monitoruje pacjentów wykonujących badania w domu.
    </p>
    <p>It is not a certified medical device.</p>
    <p xml:lang="pl">Program nie jest certyfikowanym wyrobem medycznym.</p>
  </description>
  <url type="homepage">https://example.org/pulmodesk</url>
  <launchable type="desktop-id">pulmodesk.desktop</launchable>
  <provides>
    <binary>pulmodesk</binary>
    <binary>pulmo</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
