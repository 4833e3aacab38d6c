using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection.Repositories;

namespace CostRecovery.App.Accounts;

/// <summary>
/// Keeps the keys behind sessions, forms and one-time links in the database, so that any node can take over from
/// another.
/// </summary>
internal sealed class SignInKeys(Books books) : IXmlRepository
{
    public IReadOnlyCollection<XElement> GetAllElements() =>
        books.Read(db => db.Table<SignInKey>().ToList()).ConvertAll(key => XElement.Parse(key.Xml));

    public void StoreElement(XElement element, string friendlyName)
    {
        var key = new SignInKey(friendlyName, element.ToString(SaveOptions.DisableFormatting));
        books.Write("server", change => change.Add(key));
    }
}
