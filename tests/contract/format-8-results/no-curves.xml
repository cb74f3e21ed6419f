<?xml version="1.0" encoding="utf-8"?>
<ndd Version="ndd.EasyWarePro.V1"><Patients>
<Patient ID="7"><LastName>Lind</LastName><FirstName>Mara</FirstName>
<PatientDataAtPresent><Height>1.66</Height><Weight>63</Weight><Gender>Female</Gender><DateOfBirth>1975-04-05</DateOfBirth></PatientDataAtPresent>
<Intervals><Interval><Tests><Test TypeOfTest="FVC"><TestDate>2026-02-03T09:00:00</TestDate>
<BestValues><ResultParameter ID="FVC"><DataValue>3.41</DataValue><Unit>L</Unit></ResultParameter><ResultParameter ID="FEV1"><DataValue>2.72</DataValue><Unit>L</Unit></ResultParameter></BestValues>
<QualityGrade>B</QualityGrade><Trials>
<Trial><Date>2026-02-03T09:01:00</Date><Number>1</Number><Rank>1</Rank><Accepted>true</Accepted>
<ResultParameters><ResultParameter ID="FVC"><DataValue>3.41</DataValue><Unit>L</Unit></ResultParameter><ResultParameter ID="FEV1"><DataValue>2.72</DataValue><Unit>L</Unit></ResultParameter></ResultParameters></Trial>
<Trial><Date>2026-02-03T09:02:00</Date><Number>2</Number><Rank>2</Rank><Accepted>true</Accepted>
<ResultParameters><ResultParameter ID="FVC"><DataValue>3.35</DataValue><Unit>L</Unit></ResultParameter><ResultParameter ID="FEV1"><DataValue>2.66</DataValue><Unit>L</Unit></ResultParameter></ResultParameters></Trial>
</Trials>
<Device><SerialNumber>1234</SerialNumber><DeviceType>EASY</DeviceType></Device></Test>
</Tests></Interval></Intervals></Patient></Patients></ndd>
