using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace CostRecovery.App.Web;

/// <summary>
/// An SC's or unit's name, linked to its page, with its code beside it:
/// <c>&lt;party of="Context.Names().Sc(code)" /&gt;</c>. A reader who may not know the name gets the code alone.
/// </summary>
[HtmlTargetElement("party", TagStructure = TagStructure.WithoutEndTag)]
public sealed class PartyTagHelper : TagHelper
{
    public Party Of { get; set; } = null!;

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        output.TagName = "span";
        output.TagMode = TagMode.StartTagAndEndTag;
        output.Attributes.SetAttribute("class", "party");
        if (Of.Topic is null)
        {
            output.Content.Append(Of.Code);
            return;
        }

        output.Content.AppendHtml(Element("a", Of.Name ?? Of.Code, ("href", Links.To(Of.Topic))));
        if (Of.HasOwnName)
        {
            output.Content.Append(" ").AppendHtml(Element("span", Of.Code, ("class", "party-code")));
        }
    }

    private static TagBuilder Element(string tag, string text, (string Name, string Value) attribute)
    {
        var element = new TagBuilder(tag) { Attributes = { [attribute.Name] = attribute.Value } };
        element.InnerHtml.Append(text);
        return element;
    }
}
