using System.Text;
using System.Xml;
using System.Xml.Linq;
using NodaTime.Text;

namespace CostRecovery.BackOffice.Features.Banking.Formats;

/// <summary>
/// An ISO 20022 credit transfer, version 3 or 9. Its message id is the run's number, so a bank refuses it the second
/// time.
/// </summary>
internal sealed class Pain001Writer(PaymentOrder order, int version)
{
    private static readonly XmlWriterSettings Settings = new()
    {
        Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        Indent = true,
        NewLineChars = "\n",
    };

    private readonly XNamespace iso = $"urn:iso:std:iso:20022:tech:xsd:pain.001.001.0{version}";

    public static byte[] Write(PaymentOrder order, int version) => new Pain001Writer(order, version).Write();

    private byte[] Write()
    {
        var document = Field("Document/CstmrCdtTrfInitn", GroupHeader(), Payment());
        using var bytes = new MemoryStream();
        using (var xml = XmlWriter.Create(bytes, Settings))
        {
            document.Save(xml);
        }

        bytes.WriteByte((byte)'\n');
        return bytes.ToArray();
    }

    private XElement GroupHeader()
    {
        var initiator = Party("InitgPty", order.Originator);
        if (order.From.CompanyId.Length > 0)
        {
            initiator.Add(Field("Id/OrgId/Othr/Id", PaymentOrder.Plain(order.From.CompanyId, 35)));
        }

        var created = LocalDateTimePattern.GeneralIso.Format(order.Created);
        return Field("GrpHdr", Field("MsgId", order.Batch), Field("CreDtTm", created), Totals(), initiator);
    }

    private XElement Payment() =>
        Field(
            "PmtInf",
            Field("PmtInfId", order.Batch),
            Field("PmtMtd", "TRF"),
            Totals(),
            Field("PmtTpInf/SvcLvl/Cd", "NURG"),
            Field(version == 9 ? "ReqdExctnDt/Dt" : "ReqdExctnDt", order.Effective.Iso()),
            Party("Dbtr", order.Originator),
            Field("DbtrAcct", Field("Id/Othr/Id", order.From.AccountNumber), Field("Ccy", "USD")),
            Bank("DbtrAgt", order.From.RoutingNumber),
            order.Credits.Select(Transfer)
        );

    private XElement Transfer(Credit credit)
    {
        var accountType = credit.Payee.Type == AccountType.Savings ? "SVGS" : "CACC";
        var remittance = PaymentOrder.Plain($"{credit.Reference} {credit.For}", 140);
        return Field(
            "CdtTrfTxInf",
            Field("PmtId/EndToEndId", credit.Reference),
            Field("Amt/InstdAmt", new XAttribute("Ccy", "USD"), credit.Amount.ToDecimal()),
            Bank("CdtrAgt", credit.Payee.Routing),
            Party("Cdtr", credit.Payee.Holder),
            Field("CdtrAcct", Field("Id/Othr/Id", credit.AccountNumber), Field("Tp/Cd", accountType)),
            Field("RmtInf/Ustrd", remittance)
        );
    }

    private XElement[] Totals() => [Field("NbOfTxs", order.Credits.Count), Field("CtrlSum", order.Total.ToDecimal())];

    private XElement Bank(string role, string routing) =>
        Field($"{role}/FinInstnId/ClrSysMmbId", Field("ClrSysId/Cd", "USABA"), Field("MmbId", routing));

    private XElement Party(string role, string name)
    {
        var plain = PaymentOrder.Plain(name, 70);
        return Field($"{role}/Nm", plain.Length > 0 ? plain : "NOTPROVIDED");
    }

    /// <summary>The elements of the path, one inside the other, with the content in the last.</summary>
    private XElement Field(string path, params object[] content)
    {
        var names = path.Split('/');
        var element = new XElement(iso + names[^1], content);
        for (var index = names.Length - 2; index >= 0; index--)
        {
            element = new XElement(iso + names[index], element);
        }

        return element;
    }
}
