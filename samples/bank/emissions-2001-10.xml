<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02">
  <BkToCstmrStmt>
    <GrpHdr><MsgId>SAMPLE-2001-10</MsgId><CreDtTm>2001-11-01T02:00:00</CreDtTm></GrpHdr>
    <Stmt>
      <Id>2001-10</Id><CreDtTm>2001-11-01T02:00:00</CreDtTm>
      <FrToDt><FrDtTm>2001-10-01T00:00:00</FrDtTm><ToDtTm>2001-10-31T23:59:59</ToDtTm></FrToDt>
      <Acct><Id><Othr><Id>0000000591</Id></Othr></Id><Ccy>USD</Ccy></Acct>
      <Bal><Tp><CdOrPrtry><Cd>OPBD</Cd></CdOrPrtry></Tp><Amt Ccy="USD">0.00</Amt><CdtDbtInd>CRDT</CdtDbtInd><Dt><Dt>2001-10-01</Dt></Dt></Bal>
      <Bal><Tp><CdOrPrtry><Cd>CLBD</Cd></CdOrPrtry></Tp><Amt Ccy="USD">3337.34</Amt><CdtDbtInd>CRDT</CdtDbtInd><Dt><Dt>2001-10-31</Dt></Dt></Bal>
      <Ntry>
        <Amt Ccy="USD">15000.00</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts>BOOK</Sts><BookgDt><Dt>2001-10-01</Dt></BookgDt><AcctSvcrRef>B1001</AcctSvcrRef>
        <BkTxCd><Prtry><Cd>Credit</Cd></Prtry></BkTxCd>
        <AddtlNtryInf>ALDER ELECTRIC EM-INV-000001</AddtlNtryInf>
      </Ntry>
      <Ntry>
        <Amt Ccy="USD">10000.00</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts>BOOK</Sts><BookgDt><Dt>2001-10-01</Dt></BookgDt><AcctSvcrRef>B1002</AcctSvcrRef>
        <BkTxCd><Prtry><Cd>Credit</Cd></Prtry></BkTxCd>
        <AddtlNtryInf>BAYSHORE POWER</AddtlNtryInf>
      </Ntry>
      <Ntry>
        <Amt Ccy="USD">25000.00</Amt><CdtDbtInd>DBIT</CdtDbtInd><Sts>BOOK</Sts><BookgDt><Dt>2001-10-03</Dt></BookgDt><AcctSvcrRef>B1003</AcctSvcrRef>
        <BkTxCd><Prtry><Cd>Debit</Cd></Prtry></BkTxCd>
        <AddtlNtryInf>ACH SETTLEMENT EM-RUN-000001</AddtlNtryInf>
      </Ntry>
      <Ntry>
        <Amt Ccy="USD">2000.00</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts>BOOK</Sts><BookgDt><Dt>2001-10-26</Dt></BookgDt><AcctSvcrRef>B1004</AcctSvcrRef>
        <BkTxCd><Prtry><Cd>Credit</Cd></Prtry></BkTxCd>
        <AddtlNtryInf>CANADA VALLEY UTILITY EM INV 000006</AddtlNtryInf>
      </Ntry>
      <Ntry>
        <Amt Ccy="USD">1100.00</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts>BOOK</Sts><BookgDt><Dt>2001-10-26</Dt></BookgDt><AcctSvcrRef>B1005</AcctSvcrRef>
        <BkTxCd><Prtry><Cd>Credit</Cd></Prtry></BkTxCd>
        <AddtlNtryInf>CANADA VALLEY UTILITY SU-INV-000006</AddtlNtryInf>
      </Ntry>
      <Ntry>
        <Amt Ccy="USD">250.00</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts>BOOK</Sts><BookgDt><Dt>2001-10-29</Dt></BookgDt><AcctSvcrRef>B1006</AcctSvcrRef>
        <BkTxCd><Prtry><Cd>Credit</Cd></Prtry></BkTxCd>
        <AddtlNtryInf>CHECK DEPOSIT 4471</AddtlNtryInf>
      </Ntry>
      <Ntry>
        <Amt Ccy="USD">12.34</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts>BOOK</Sts><BookgDt><Dt>2001-10-31</Dt></BookgDt><AcctSvcrRef>B1007</AcctSvcrRef>
        <BkTxCd><Domn><Cd>ACMT</Cd><Fmly><Cd>MCOP</Cd><SubFmlyCd>INTR</SubFmlyCd></Fmly></Domn></BkTxCd>
        <AddtlNtryInf>INTEREST</AddtlNtryInf>
      </Ntry>
      <Ntry>
        <Amt Ccy="USD">25.00</Amt><CdtDbtInd>DBIT</CdtDbtInd><Sts>BOOK</Sts><BookgDt><Dt>2001-10-31</Dt></BookgDt><AcctSvcrRef>B1008</AcctSvcrRef>
        <BkTxCd><Domn><Cd>ACMT</Cd><Fmly><Cd>MDOP</Cd><SubFmlyCd>FEES</SubFmlyCd></Fmly></Domn></BkTxCd>
        <AddtlNtryInf>ACCOUNT FEE</AddtlNtryInf>
      </Ntry>
    </Stmt>
  </BkToCstmrStmt>
</Document>
