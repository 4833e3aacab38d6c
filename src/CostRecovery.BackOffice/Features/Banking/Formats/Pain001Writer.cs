using System.Text;
using System.Xml;
using System.Xml.Linq;
using Microsoft.EntityFrameworkCore;
using NodaTime.Text;

namespace CostRecovery.BackOffice.Features.Banking.Formats;

/// <summary>An ISO 20022 credit transfer, version 3 or 9. Its message id is the run's number, so a bank refuses it the second time.</summary>
internal static class Pain001Writer
{
    public static byte[] Write(PaymentOrder order, bool isVersion9)
    {
        XNamespace iso = $"urn:iso:std:iso:20022:tech:xsd:pain.001.001.0{(isVersion9 ? 9 : 3)}";
        XElement Field(string path, params object[] content) =>
            path.Split('/')
                .Reverse()
                .Aggregate<string, XElement?>(null, (inner, name) =>
                    new XElement(iso + name, inner is null ? content : inner)
                )!;
        XElement Bank(string role, string routing) =>
            Field($"{role}/FinInstnId/ClrSysMmbId", Field("ClrSysId/Cd", "USABA"), Field("MmbId", routing));
        XElement Party(string role, string name) =>
            Field($"{role}/Nm", PaymentOrder.Plain(name, 70) is { Length: > 0 } plain ? plain : "NOTPROVIDED");
        XElement[] Totals() => [Field("NbOfTxs", order.Credits.Count), Field("CtrlSum", order.Total.ToDecimal())];

        var initiator = Party("InitgPty", order.Originator);
        initiator.Add(
            order.From.CompanyId.Length > 0
                ? Field("Id/OrgId/Othr/Id", PaymentOrder.Plain(order.From.CompanyId, 35))
                : null
        );
        var document = Field(
            "Document/CstmrCdtTrfInitn",
            Field(
                "GrpHdr",
                Field("MsgId", order.Batch),
                Field("CreDtTm", LocalDateTimePattern.GeneralIso.Format(order.Created)),
                Totals(),
                initiator
            ),
            Field(
                "PmtInf",
                Field("PmtInfId", order.Batch),
                Field("PmtMtd", "TRF"),
                Totals(),
                Field("PmtTpInf/SvcLvl/Cd", "NURG"),
                Field(isVersion9 ? "ReqdExctnDt/Dt" : "ReqdExctnDt", order.Effective.Iso()),
                Party("Dbtr", order.Originator),
                Field("DbtrAcct", Field("Id/Othr/Id", order.From.AccountNumber), Field("Ccy", "USD")),
                Bank("DbtrAgt", order.From.RoutingNumber),
                order.Credits.Select(credit =>
                    Field(
                        "CdtTrfTxInf",
                        Field("PmtId/EndToEndId", credit.Reference),
                        Field("Amt/InstdAmt", new XAttribute("Ccy", "USD"), credit.Amount.ToDecimal()),
                        Bank("CdtrAgt", credit.Payee.Routing),
                        Party("Cdtr", credit.Payee.Holder),
                        Field(
                            "CdtrAcct",
                            Field("Id/Othr/Id", credit.AccountNumber),
                            Field("Tp/Cd", credit.Payee.Type == AccountType.Savings ? "SVGS" : "CACC")
                        ),
                        Field("RmtInf/Ustrd", PaymentOrder.Plain($"{credit.Reference} {credit.For}", 140))
                    )
                )
            )
        );
        using var bytes = new MemoryStream();
        using (
            var xml = XmlWriter.Create(
                bytes,
                new XmlWriterSettings
                {
                    Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
                    Indent = true,
                    NewLineChars = "\n",
                }
            )
        )
        {
            document.Save(xml);
        }

        return [.. bytes.ToArray(), (byte)'\n'];
    }
}
