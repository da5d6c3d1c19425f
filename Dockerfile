FROM python:3.12-slim

COPY . /src
RUN pip install --no-cache-dir /src && useradd --create-home fairviz
USER fairviz
WORKDIR /home/fairviz

EXPOSE 8501
HEALTHCHECK CMD ["python", "-c", "import urllib.request; urllib.request.urlopen('http://127.0.0.1:8501/_stcore/health', timeout=5)"]
CMD ["fairviz", "--headless", "--host", "0.0.0.0", "--port", "8501"]
