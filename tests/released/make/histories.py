"""What is done in each set of books. Between them they store every kind of record. All of it is made up."""
import json

from driver import Browser, MailHandler, SignOnHandler
from driver import authenticator_code, free_port, listening, shown_secret, wait_until

PASSWORD = "correct horse battery"
SMALL = "samples/small/1"
WRONG_STATEMENT = """
    01,SAMPLE,ISO,011103,0200,1,,,2/
    02,ISO,SAMPLE,1,011101,2400,USD,2/
    03,0000000592,USD,010,0,,,015,100,,/
    16,195,100,Z,B1,,TEST DEPOSIT/
    49,200,3/
    98,200,1,5/
    99,200,1,7/"""


def trusts(books):
    """The small sample, live, with its bank, its users, and work that is left pending."""
    books.on("2001-11-16")
    books.do(f"import {SMALL}")
    books.load(
        coordinators="id,name,address,email\nALDR,Alder Electric,1 Alder Way,billing@alder.example",
        holidays="name,rule\nFounders Day,March 3",
        tariff="effective,parameter,value\n2002-06-01,claim_wait_months,4",
    )
    books.write("gas.csv", "Day,Close\n2001-11-01,2.75")
    books.do("import gas.csv --as gas-prices --map date=Day --map price=Close --save-profile exchange")
    books.do("replay --through 2001-11-15")
    provisional = "--kind invoice --book startup --sc CANY --month 2001-07 --set Remittance:Startup:Bank="
    books.do(f"documents --out provisional {provisional}")
    books.do("go-live")
    match_the_bank(books)

    books.approve(books.payee("BAYP", "Bayshore Power", 44550012))
    books.approve(books.payee("CANY", "Cañada Valley Utility", 77880034))
    books.do(f"decline {books.payee('BAYP', 'Somebody Else', 99990001)} --reason 'Not signed'", user="finance")
    books.correct("refund-credit BAYP --book emissions --amount 400")

    books.on("2001-11-21")
    books.do("import samples/small/2")
    books.do("run")
    books.on("2001-12-03")
    books.do("run")
    books.approve("EM-RUN-000003")
    for layout in ("nacha", "pain001", "pain001-v9"):
        books.issue(f"bank pay EM-RUN-000003 --format {layout} --out out/run-3.{layout}")
    use_the_pages(books)

    books.on("2001-12-05")
    books.correct("reverse-receipt R-18")
    books.correct("reverse-interest I-3")
    books.correct("return-payment EM-ADV-000002")
    books.correct("amend-claim E-1 --amount 18000")
    books.correct("dispute-outcome DSP-000001 --amount 250")
    books.do(f"decline {books.propose('reverse-receipt R-17')} --reason 'Wrong receipt'", user="finance")

    books.on("2001-12-27")
    books.do("run")
    books.on("2002-01-07")
    books.correct("reverse-receipt R-24")
    unpaid = next(invoice["invoice"] for invoice in books.rows("invoices --book startup") if invoice["open"] != "0.00")
    write_off = books.correct(f"write-off {unpaid} --amount 100")
    books.correct(f"reverse-write-off {write_off}")
    books.do("run")
    books.correct("amend-claim E-8 --amount 59000")
    books.do("run")

    # These wait for a second person, as the run that has just superseded the first does.
    books.propose(f"write-off {unpaid} --amount 50")
    books.payee("ALDR", "Alder Electric", 11220056)

    books.issue("documents --out out/pdf --kind invoice --month 2001-09")
    books.issue("documents --out out/pdf --kind advice --sc CANY --month 2001-12")
    books.issue("documents --out out/pdf --kind rate-notice --book emissions --month 2001-12 --evidence")
    return ["bank reconcile emissions 2001-10"]


def match_the_bank(books):
    books.do("bank import samples/bank/emissions-2001-10.xml samples/bank/emissions-2001-11-02.bai")
    books.do("bank confirm --all")
    books.do("bank match EM-BNK-000006 suspense --note 'Payer unknown'")
    books.do("bank confirm EM-BNK-000014")
    books.do("bank unmatch EM-BNK-000009 --reason 'To be checked'")
    books.do("bank confirm EM-BNK-000009")
    books.do("assign R-9 EM-INV-000006")
    books.do("close emissions 2001-10")
    books.load(interest="id,date,book,amount\nI-LATE,2001-10-30,emissions,1.11")
    books.do(f"bank import {books.write('wrong.bai', WRONG_STATEMENT)}")
    books.correct("withdraw-statement SU-STM-000001")


def use_the_pages(books):
    address = f"http://127.0.0.1:{free_port()}"
    books.do("user add admin --password-stdin", user="admin", typed=PASSWORD)
    generator = "bayshore --role generator --sc BAYP --owner Bayshore"
    for user in ("clerk --role clerk", "finance --role finance", generator):
        books.do(f"user add {user} --password-stdin", user="admin", typed=PASSWORD)
    link = books.do(f"user add auditor --role auditor --set PublicUrl={address}", user="admin").strip()

    def signed_in(name):
        browser = Browser(address)
        browser.submit("/account/sign-in", name=name, password=PASSWORD)
        return browser

    with listening(MailHandler) as mail, listening(SignOnHandler) as sign_on:
        settings = [
            "Smtp:Host=127.0.0.1",
            f"Smtp:Port={mail}",
            "Smtp:Security=none",
            "Smtp:From=iso@example.test",
            f"SignIn:OpenIdConnect:Authority=http://127.0.0.1:{sign_on}",
            "SignIn:OpenIdConnect:ClientId=costrecovery",
        ]
        with books.serving(address, settings):
            Browser(address).get(link.removeprefix(address).replace("/password", "/provider"))

            finance = signed_in("finance")
            key = shown_secret(finance.get("/account/authenticator"))
            finance.submit("/account/authenticator", code=authenticator_code(key))

            clerk = signed_in("clerk")
            token = shown_secret(clerk.submit("/account", "Token", purpose="bank-feed"))
            revoked = shown_secret(clerk.submit("/account", "Token", purpose="old-feed"))
            clerk.submit("/account", "Revoke", _purpose="old-feed")
            clerk.submit("/upload", files={"tables": ("gas-prices.csv", "date,price\n2001-12-01,2.60\n")})
            dispute(signed_in("bayshore"), clerk)
            call_the_api(Browser(address), token)

            books.secrets = {"password": PASSWORD, "authenticatorKey": key, "token": token, "revokedToken": revoked}


def dispute(generator, clerk):
    grounds = {"amount": "250", "grounds": "The district's late fee was left out"}
    generator.submit("/disputes/new/emissions/claim?id=E-4", files={"files": ("fee.txt", "Late fee: 250")}, **grounds)
    clerk.submit("/disputes/DSP-000001", note="Referred to a mediator", stage="mediation")
    clerk.submit("/disputes/new/emissions/invoice?id=EM-INV-000006", amount="75", grounds="The meter ran fast")


def call_the_api(client, token):
    bearer = {"Authorization": f"Bearer {token}"}

    def post(path, body, **headers):
        client.post(path, json.dumps(body).encode(), {**bearer, "Content-Type": "application/json", **headers})

    def mail_has_gone():
        letters = json.loads(client.post("/api/reports/mail", None, bearer))
        return any(letter["status"] == "sent" for letter in letters)

    wait_until("mail has gone", mail_has_gone)
    receipt = {"id": "WIRE-1", "date": "2001-12-03", "book": "emissions", "sc": "ALDR", "amount": 10}
    post("/api/receipts", receipt, **{"Idempotency-Key": "wire-1"})
    client.post("/api/claims/emissions/E-10/attachments?name=statement.txt", b"District statement", bearer)
    claim = {"unit": "BAY2", "month": "2001-09", "district_cost": 300, "dispatched_mwh": 1, "total_mwh": 2}
    post("/api/claims/emissions", {**claim, "id": "E-11", "submitted": "2001-12-03", "evidence": "AQMD-1011"})
    client.post("/api/claims/emissions/E-11/attachments?name=district.txt", b"Fees: 300", bearer)
    post("/api/claims/emissions/E-11/reject", {"reason": "The statement is not the district's"})


def cutover(books):
    """One trust is taken over from an earlier office, and the other is wound up."""
    books.on("2001-12-03")
    inputs = " ".join(f"{SMALL}/{table}.csv" for table in ("coordinators", "resources", "forecast", "demand"))
    books.do(f"import {inputs} samples/cutover")
    books.correct("reverse-earlier-receipt ALDR --book emissions --amount 300")
    books.correct("return-earlier-payment E-1 --amount 500")
    books.do("replay --through 2001-12-03")
    books.do("go-live")

    invoices = books.rows("invoices --book startup")
    paid = [f"PAID-{invoice['invoice']},2001-12-03,startup,{invoice['sc']},{invoice['total']}" for invoice in invoices]
    books.load(receipts="\n".join(["id,date,book,sc,amount", *paid]))
    books.correct("wind-up 2001-09 --book startup")
    for sc, account in (("ALDR", 11220056), ("BAYP", 44550012), ("CANY", 77880034)):
        books.approve(books.payee(sc, f"{sc} Treasury", account))
    surplus = books.correct("return-surplus startup")
    books.issue(f"bank pay {surplus} --format nacha --out out/surplus.nacha")
    books.issue("documents --out out/pdf --kind invoice --book emissions --sc ALDR --month 2001-09")
    return []


def market(books):
    """Two months of trades with a correction and a refund, and a year on, an hour that is mitigated."""
    books.on("2001-11-16")
    inputs = " ".join(f"{SMALL}/{table}.csv" for table in ("coordinators", "resources", "demand", "gas-prices"))
    books.do(f"import {inputs}")
    books.load(
        heat_rates="unit,mw,heat_rate\nBAY1,100,9100\nBAY1,200,9300\nCAN1,50,9200",
        emergencies="stage,start,end\n1,2001-08-15T09:00,2001-08-15T10:00",
        congestion="date,hour,zone\n2001-09-15,10,SP15",
        dispatch="""
            date,hour,interval,resource,mwh,bid_price,mw
            2001-08-15,10,1,BAY1,5,300,90
            2001-08-15,10,1,CAN1,2,750,50
            2001-08-15,10,2,DAM1,1,20,9
            2001-09-15,10,1,DAM1,40,25,60""",
        deviations="""
            date,hour,interval,sc,zone,mwh
            2001-08-15,10,1,ALDR,NP15,-9
            2001-09-15,10,1,BAYP,NP15,-40""",
        ancillary_awards="date,hour,service,resource,mw,bid_price\n2001-08-15,10,spinning,CAN1,7,12",
        ancillary_obligations="date,hour,service,sc,mw\n2001-08-15,10,spinning,ALDR,7",
        gas_portfolio="id,owner,date,mmbtu,price\nG-1,Cañada,2001-08-02,1000,70",
        justifications="id,resource,date,filed,fuel,explanation\nJ-1,CAN1,2001-08-15,2001-09-05,700,Spot gas",
        receipts="id,date,book,sc,amount\nM-1,2001-10-31,market,ALDR,900",
    )
    books.load(
        requirements="date,hour,zone,mw\n2001-08-15,4,NP15,-50\n2002-11-05,10,NP15,9999\n2002-11-05,10,SP15,9999",
        schedules="date,hour,resource,mw\n2001-08-15,4,CAN1,20",
        bids="""
            date,hour,resource,from_mw,to_mw,price
            2001-08-15,4,CAN1,10,50,-5
            2001-08-15,10,BAY1,20,200,proxy
            2002-11-05,10,BAY1,50,60,240
            2002-11-05,10,CAN1,10,50,750""",
        agreed_references="resource,period,segment,price\nDAM1,peak,1,30",
        instructions="id,date,hour,resource,mw\nI-1,2001-08-15,4,CAN1,1",
        adjacent_sales="id,date,hour,area,mw\nX-1,2001-08-15,4,North,1",
    )
    books.do("replay --through 2001-11-15")
    books.load(
        deviations="date,hour,interval,sc,zone,mwh\n2001-08-15,10,1,ALDR,NP15,-10",
        refunds="id,date,resource,month,amount,reason\nF-1,2001-11-16,CAN1,2001-08,100,Order 1",
        adjustments="id,date,book,sc,amount,reason\nA-1,2001-11-16,market,CANY,12.50,Metering fee",
    )
    books.on("2001-12-04")
    books.do("replay --through 2001-12-03")

    # This bears on a billed month and changes none of its charges, which leaves only a note that it was tried.
    books.load(congestion="date,hour,zone,cancelled\n2001-09-16,10,SP15,yes")
    books.on("2002-11-05")
    books.do("replay --through 2002-11-04")
    books.do("go-live")
    books.do("run")
    books.issue("documents --out out/pdf --kind invoice --sc ALDR")
    books.issue("documents --out out/pdf --kind advice --sc CANY")

    numbers = [invoice["invoice"] for invoice in books.rows("invoices")]
    correction = next(run for run in books.rows("settlements") if run["corrects"])
    return [
        *(f"settlement detail {number} --format csv" for number in numbers),
        f"settlement compare {correction['corrects']} {correction['settlement']} --sc ALDR --format csv",
        "explain price 2001-08-15 10 1 --sc ALDR",
        "explain levels BAY1 2002-11-05",
        "explain mitigation 2002-11-05 10",
    ]


# Each works its books, and gives the commands to record beside those that every set has.
HISTORIES = [trusts, cutover, market]
