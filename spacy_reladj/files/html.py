"""The package's HTML templates. Everything put into them is escaped."""

from functools import cache

from jinja2 import Environment, PackageLoader, Template


@cache
def template(name: str) -> Template:
    loader = PackageLoader("spacy_reladj.files")
    return Environment(loader=loader, autoescape=True, trim_blocks=True).get_template(name)
